package org.bracecheck.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Rule;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Total;
import org.bracecheck.exhibit.Table;
import org.bracecheck.exhibit.Table.Cell;
import org.bracecheck.exhibit.Tone;
import org.bracecheck.model.Building;
import org.bracecheck.model.Code;
import org.bracecheck.report.Achievement;
import org.jspecify.annotations.Nullable;

/** The verdict, the totals and what to fix, for a terminal. */
public final class ConsoleReport {
  /** One cause, such as a weak detail, can raise a finding for every wall. */
  private static final int MOST_SHOWN_FOR_A_RULE = 6;

  private ConsoleReport() {}

  public static String of(Assessment assessment) {
    Building building = assessment.building();
    StringBuilder text = new StringBuilder();
    text.append(assessment.verdict().name())
        .append("  ")
        .append(PlainText.printable(building.job().name()).replace('\n', ' '))
        .append(" (")
        .append(building.code().label())
        .append(")\n\n")
        .append(PlainText.grid(totals(assessment)));
    list(text, "To fix", assessment, each -> each.blocksAPass() && each.status() == Status.FAIL);
    list(text, "To supply", assessment, each -> each.blocksAPass() && each.status() != Status.FAIL);
    List<String> cautions = assessment.notes().cautions();
    if (!cautions.isEmpty()) {
      text.append("\nTake note\n");
      cautions.forEach(caution -> text.append(PlainText.wrap("  ", caution)));
    }
    list(text, "Warnings", assessment, Finding::isWarning);
    return text.toString();
  }

  private static Table totals(Assessment assessment) {
    Code.Terms terms = assessment.building().code().terms();
    List<List<Cell>> rows = new ArrayList<>();
    for (Total total : assessment.schedule().totals()) {
      Achievement shown = Achievement.of(total);
      String has = shown.qualifiedCapacity();
      rows.add(
          List.of(
              Cell.of(total.level().name()),
              Cell.of(total.direction().label()),
              Cell.of(total.action().label()),
              figure(shown.shownNeeded(), shown.neededOrNull(), terms),
              figure(has, shown.capacityOrNull(), terms),
              new Cell(shown.shownRatio(), shown.ratio(), Tone.PLAIN)));
    }
    return new Table(
        "Totals",
        List.of("level", "direction", "action", terms.demand(), terms.capacity(), "achieved"),
        rows);
  }

  private static Cell figure(String shown, @Nullable Double value, Code.Terms terms) {
    return new Cell(value == null ? shown : shown + " " + terms.unit(), value, Tone.PLAIN);
  }

  private static void list(
      StringBuilder text, String heading, Assessment assessment, Predicate<Finding> chosen) {
    Map<Rule, List<Finding>> byRule =
        assessment.findings().stream()
            .filter(chosen)
            .collect(Collectors.groupingBy(Finding::rule, LinkedHashMap::new, Collectors.toList()));
    if (!byRule.isEmpty()) {
      text.append('\n').append(heading).append('\n');
    }
    byRule.forEach(
        (rule, findings) -> {
          findings.stream().limit(MOST_SHOWN_FOR_A_RULE).forEach(each -> item(text, each));
          int more = findings.size() - MOST_SHOWN_FOR_A_RULE;
          if (more > 0) {
            text.append("  " + rule.id() + "  and " + more + " more, in the report\n");
          }
        });
  }

  private static void item(StringBuilder text, Finding finding) {
    String source = finding.source().isEmpty() ? "" : "  [" + finding.source() + "]";
    text.append(
            PlainText.wrap("  ", finding.rule().id() + "  " + finding.subject().label() + source))
        .append(PlainText.wrap("      ", finding.message()));
  }
}
