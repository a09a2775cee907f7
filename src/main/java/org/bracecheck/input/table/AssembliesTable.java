package org.bracecheck.input.table;

import static org.bracecheck.input.column.Column.label;

import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.model.Assembly;

/** Assemblies: how bracing systems are built. */
final class AssembliesTable {
  private static final TableSpec.Builder COLUMNS =
      TableSpec.named("Assemblies", "How a bracing system is built.", "Assembly");

  static final Column<String> ASSEMBLY =
      COLUMNS.add(label("Assembly", "The name that Systems uses.").alias("Name").required());

  static final TableSpec TABLE = COLUMNS.identifiedBy(ASSEMBLY);

  private AssembliesTable() {}

  static Assembly assembly(Row row, Remarks remarks) {
    return new Assembly(row.require(ASSEMBLY), row);
  }
}
