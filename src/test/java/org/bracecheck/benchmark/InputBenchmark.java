package org.bracecheck.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bracecheck.calc.Numbers;
import org.bracecheck.input.Tables;

/** Times the reader, warm and on one thread, beside libraries that only parse the same bytes. */
public final class InputBenchmark {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int ROUNDS = 7;
  private static final long ROUND_NANOS = 200_000_000L;

  /** Keeps the compiler from dropping the work. */
  static volatile Object sink;

  private InputBenchmark() {}

  public static void main(String[] args) throws Exception {
    Tables warmUp = Tables.read("house.json", building(40));
    System.out.println(
        "| Elements | xlsx, ms | POI's XSSFWorkbook, ms | JSON, ms | Jackson's readTree, ms |\n|---|---|---|---|---|");
    times(warmUp, 4);
    for (int elements : new int[] {40, 60, 600, 6000}) {
      System.out.println("| " + elements + times(Tables.read("house.json", building(elements)), 1));
    }
  }

  private static String times(Tables tables, int patience) throws Exception {
    byte[] xlsx = tables.toXlsx();
    byte[] json = tables.toJson().getBytes(UTF_8);
    List<Callable<Object>> jobs =
        List.of(
            () -> Tables.read("house.xlsx", xlsx),
            () -> {
              try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(xlsx))) {
                return workbook.getSheetAt(0);
              }
            },
            () -> Tables.read("house.json", json),
            () -> JSON.readTree(json));
    StringBuilder row = new StringBuilder();
    for (Callable<Object> job : jobs) {
      row.append(" | ").append(Numbers.show(medianMillis(job, patience)));
    }
    return row + " |";
  }

  private static double medianMillis(Callable<Object> job, int patience) throws Exception {
    double[] rounds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      int runs = 0;
      while (System.nanoTime() - start < patience * ROUND_NANOS) {
        sink = job.call();
        runs++;
      }
      rounds[round] = (System.nanoTime() - start) / 1e6 / runs;
    }
    Arrays.sort(rounds);
    return rounds[ROUNDS / 2];
  }

  /** One storey, with four elements on each line. */
  private static byte[] building(int elements) {
    String lines =
        IntStream.range(0, elements / 4)
            .mapToObj(
                i ->
                    "{line: L"
                        + i
                        + ", direction: "
                        + (i % 2 == 0 ? "along" : "across")
                        + ", position: "
                        + i / 8.0
                        + ", external: yes, wall_length: 9.5}")
            .collect(Collectors.joining(", "));
    String walls =
        IntStream.range(0, elements)
            .mapToObj(
                i ->
                    "{line: L"
                        + i / 4
                        + ", element: E"
                        + i
                        + ", system: GS1-N, length: "
                        + (6 + i % 19) / 10.0
                        + ", start: "
                        + 2.5 * (i % 4)
                        + "}")
            .collect(Collectors.joining(", "));
    return ("""
        building: {name: House, wind_zone: High, earthquake_zone: 2, soil_class: C}
        levels:
          - {level: Ground, position: single, floor: concrete, length: 16, width: 9.5,
             apex_height: 3, wall_cladding: light, stud_height: 2.4, roof_height: 1,
             roof_pitch: 12, roof_type: gable, roof_cladding: light}
        """
            + "lines: ["
            + lines
            + "]\nwalls: ["
            + walls
            + "]\n")
        .getBytes(UTF_8);
  }
}
