package org.bracecheck.report.text;

import java.util.List;
import org.bracecheck.assessment.Rule;
import org.bracecheck.exhibit.Table;
import org.bracecheck.exhibit.Table.Cell;

/** The catalogue of rules, for a terminal. */
public final class RuleText {
  private RuleText() {}

  public static String list(List<Rule> rules) {
    List<List<Cell>> rows =
        rules.stream()
            .map(
                rule ->
                    List.of(
                        Cell.of(rule.id()), Cell.of(rule.basis().label()), Cell.of(rule.title())))
            .toList();
    return PlainText.grid(new Table("Rules", List.of("id", "basis", "checks that"), rows));
  }

  public static String explain(Rule rule) {
    return PlainText.wrap("", rule.id() + ": " + rule.title())
        + "\n"
        + PlainText.wrap("", rule.holds())
        + "\n"
        + PlainText.wrap("", "Basis:    " + rule.basis().label())
        + PlainText.wrap(
            "", "Clause:   " + (rule.clause().isEmpty() ? "none cited" : rule.clause()))
        + PlainText.wrap(
            "", "Standing: " + rule.standing().label() + " (" + rule.standing().meaning() + ")")
        + PlainText.wrap("", "Pack:     " + rule.pack());
  }
}
