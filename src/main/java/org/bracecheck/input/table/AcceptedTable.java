package org.bracecheck.input.table;

import static org.bracecheck.input.column.Column.choice;
import static org.bracecheck.input.column.Column.label;
import static org.bracecheck.input.column.Column.number;
import static org.bracecheck.input.column.Column.text;

import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.column.Unit;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.model.Acceptance;

/** Accepted: findings that a reviewer accepted on other evidence. */
final class AcceptedTable {
  private static final double ANY_FIGURE = 1e6;

  private static final TableSpec.Builder COLUMNS =
      TableSpec.named(
          "Accepted",
          "For reviewers: findings that were accepted on other evidence. They count only with --accept, and lapse if their figures get worse.");

  static final Column<String> RULE =
      COLUMNS.add(label("Rule", "The id of the finding's rule.").required());
  static final Column<String> SUBJECT =
      COLUMNS.add(
          label("Subject", "What the finding is about, as the report has it: Ground, line A, wind.")
              .required());
  static final Column<Acceptance.Status> STATUS =
      COLUMNS.add(
          choice(
              "Status",
              Acceptance.Status.values(),
              "The finding's status when it was accepted. A failure that has no figures needs it."));
  static final Column<Double> VALUE =
      COLUMNS.add(
          number(
              "Value",
              Unit.NONE,
              -ANY_FIGURE,
              ANY_FIGURE,
              "The finding's value when it was accepted, without its unit."));
  static final Column<Double> LIMIT =
      COLUMNS.add(
          number(
              "Limit",
              Unit.NONE,
              -ANY_FIGURE,
              ANY_FIGURE,
              "The finding's limit when it was accepted, without its unit."));
  static final Column<String> REASON =
      COLUMNS.add(text("Reason", "The evidence that it was accepted on.").required());
  static final Column<String> WHO =
      COLUMNS.add(text("Who", "Who accepted it.").alias("Accepted by", "By").required());

  static final TableSpec TABLE = COLUMNS.identifiedBy(RULE, SUBJECT);

  private AcceptedTable() {}

  static Acceptance acceptance(Row row, Remarks remarks) {
    return new Acceptance(
        row.require(RULE),
        row.require(SUBJECT),
        row.get(STATUS),
        row.get(VALUE),
        row.get(LIMIT),
        row.require(REASON),
        row.require(WHO),
        row);
  }
}
