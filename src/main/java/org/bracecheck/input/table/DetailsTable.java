package org.bracecheck.input.table;

import static org.bracecheck.input.column.Column.choice;
import static org.bracecheck.input.column.Column.label;
import static org.bracecheck.input.column.Column.number;

import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.column.Unit;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.model.Detail;
import org.bracecheck.model.EndRestraint;

/** Details: what holds a wall down and lies under it. */
final class DetailsTable {
  private static final TableSpec.Builder COLUMNS =
      TableSpec.named(
          "Details",
          "What holds a wall down and lies under it. Many walls share one row.",
          "Detail");

  static final Column<String> DETAIL =
      COLUMNS.add(label("Detail", "The name that Walls and Levels use.").alias("Name").required());
  static final Column<Detail.HoldDown> HOLD_DOWN =
      COLUMNS.add(
          choice("Hold-down", Detail.HoldDown.values(), "What holds the wall's ends down.")
              .alias("Hold-downs", "Hold-down type"));
  static final Column<Double> OFFSET =
      COLUMNS.add(
          number(
              "Hold-down offset", Unit.MM, 0, 1000, "From the end of the wall to the hold-down."));
  static final Column<Double> ANCHOR_CAPACITY =
      COLUMNS.add(
          number("Anchor capacity", Unit.KN, 0, 500, "The uplift that the anchor can carry."));
  static final Column<EndRestraint> END_RESTRAINT =
      COLUMNS.add(
          Column.of(
              "End restraint",
              new EndRestraintType(),
              "How much the construction next to the wall holds its end down: a force, or a kind of end."));
  static final Column<Double> GRAVITY_LOAD =
      COLUMNS.add(number("Gravity load", Unit.KN, 0, 500, "The permanent load on the wall."));

  static final TableSpec TABLE = COLUMNS.identifiedBy(DETAIL);

  private DetailsTable() {}

  static Detail detail(Row row, Remarks remarks) {
    return new Detail(
        row.require(DETAIL),
        row.get(HOLD_DOWN),
        row.get(OFFSET),
        row.get(ANCHOR_CAPACITY),
        row.get(END_RESTRAINT),
        row.get(GRAVITY_LOAD),
        row);
  }
}
