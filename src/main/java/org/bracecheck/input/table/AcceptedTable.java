package org.bracecheck.input.table;

import static org.bracecheck.input.column.Column.label;

import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.model.Acceptance;

/** Accepted: findings that a reviewer accepted on other evidence. */
final class AcceptedTable {
  private static final TableSpec.Builder COLUMNS =
      TableSpec.named("Accepted", "Findings that a reviewer accepted on other evidence.");

  static final Column<String> RULE =
      COLUMNS.add(label("Rule", "The id of the finding's rule.").required());

  static final TableSpec TABLE = COLUMNS.identifiedBy();

  private AcceptedTable() {}

  static Acceptance acceptance(Row row, Remarks remarks) {
    return new Acceptance(row.require(RULE), row);
  }
}
