package org.bracecheck.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.report.ReportFormat;

/** Times a warm rendering of each report, beside JSON, which holds the same words and no layout. */
public final class ReportBenchmark {
  private static final long NANOS_PER_PHASE = 3_000_000_000L;

  private ReportBenchmark() {}

  public static void main(String[] args) {
    Assessment assessment = org.bracecheck.report.Buildings.crowded().check();
    System.out.println(assessment.findings().size() + " findings");
    for (ReportFormat format : ReportFormat.values()) {
      medianMs(format, assessment);
      System.out.printf(
          Locale.ROOT, "%-5s %8.1f ms%n", format.label(), medianMs(format, assessment));
    }
  }

  private static double medianMs(ReportFormat format, Assessment assessment) {
    List<Long> times = new ArrayList<>();
    for (long end = System.nanoTime() + NANOS_PER_PHASE; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      format.render(assessment);
      times.add(System.nanoTime() - start);
    }
    Collections.sort(times);
    return times.get(times.size() / 2) / 1e6;
  }
}
