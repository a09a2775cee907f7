package org.bracecheck.input.table;

import static org.bracecheck.input.column.Column.label;

import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.model.Partition;

/** Partitions: walls that carry no load. */
final class PartitionsTable {
  private static final TableSpec.Builder COLUMNS =
      TableSpec.named("Partitions", "Non-structural walls, which never earn bracing.", "Partition");

  static final Column<String> LEVEL = COLUMNS.add(LevelReference.column());
  static final Column<String> PARTITION =
      COLUMNS.add(
          label("Partition", "A name that no other partition of the level has.")
              .alias("Name")
              .required());

  static final TableSpec TABLE = COLUMNS.identifiedBy(LEVEL, PARTITION);

  private PartitionsTable() {}

  static Partition partition(Row row, Remarks remarks) {
    return new Partition(row.require(PARTITION), row.text(LEVEL), row);
  }
}
