package org.bracecheck.input.table;

import static org.bracecheck.input.column.Column.choice;
import static org.bracecheck.input.column.Column.label;
import static org.bracecheck.input.column.Column.number;
import static org.bracecheck.input.column.Column.whole;
import static org.bracecheck.input.column.Column.yesNo;

import java.util.Map;
import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.column.Unit;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.model.Code;
import org.bracecheck.model.Detail;
import org.bracecheck.model.Detail.Anchor;
import org.bracecheck.model.Detail.CeilingJoint;
import org.bracecheck.model.Detail.HoldDown;
import org.bracecheck.model.EndRestraint;
import org.bracecheck.model.TimberFloor;
import org.bracecheck.model.TimberFloor.JoistDirection;
import org.bracecheck.model.TimberFloor.JoistEnds;
import org.bracecheck.model.TimberFloor.JoistPosition;
import org.bracecheck.model.TimberFloor.Member;
import org.bracecheck.model.TimberFloor.PileFixing;
import org.bracecheck.model.TimberFloor.Piles;
import org.bracecheck.model.TimberSize;

/** Details: what holds a wall down and lies under it. */
public final class DetailsTable {
  private static final TableSpec.Builder COLUMNS =
      TableSpec.named(
          "Details",
          "What holds a wall down and lies under it. Describe a typical floor once, and name it on Levels or Walls. Fill in the slab or the timber columns, whichever the floor has.",
          "Detail");

  public static final Column<String> DETAIL =
      COLUMNS.add(label("Detail", "The name that Walls and Levels use.").alias("Name").required());
  public static final Column<HoldDown> HOLD_DOWN =
      COLUMNS.add(
          choice(
                  "Hold-down",
                  HoldDown.values(),
                  "What holds the wall's ends down. A bolt or coach screw pulls on the bottom plate; a bracket joins the stud straight to its bolt.")
              .alias("Hold-downs", "Hold-down type"));
  public static final Column<Double> OFFSET =
      COLUMNS.add(
          number(
              "Hold-down offset", Unit.MM, 0, 1000, "From the end of the wall to the hold-down."));
  static final Column<Anchor> ANCHOR =
      nzs(
          choice(
              "Anchor",
              Anchor.values(),
              "A generic M12 anchor in concrete, if its own capacity is not known: its kind, what formed the slab's edge, and the distance to that edge in mm."));
  static final Column<Double> ANCHOR_CAPACITY =
      COLUMNS.add(
          number(
              "Anchor capacity",
              Unit.KN,
              0,
              500,
              "The characteristic uplift strength of the anchor or strap."));
  public static final Column<EndRestraint> END_RESTRAINT =
      COLUMNS.add(
          Column.of(
              "End restraint",
              new EndRestraintType(),
              "How much the construction next to the wall holds its end down: a force, or a kind of end."));
  public static final Column<Double> GRAVITY_LOAD =
      COLUMNS.add(
          number(
              "Gravity load",
              Unit.KN,
              0,
              500,
              "The permanent load from above on the wall's lifting end."));

  static final Column<CeilingJoint> CEILING_JOINT =
      nzs(
          choice(
              "Ceiling joint",
              CeilingJoint.values(),
              Map.of(
                  CeilingJoint.UNFINISHED,
                  "none",
                  CeilingJoint.COVE,
                  "coving, cornice",
                  CeilingJoint.TAPED,
                  "taped and stopped, square stop, square stopped"),
              "How the lining meets the ceiling. If it is blank, unfinished."));
  static final Column<Double> TOP_PLATE_JOINT =
      nzs(
          number(
              "Top-plate joint",
              Unit.KN,
              0,
              50,
              "The strength of the top plate's joint at each end of the wall. If it is blank, 6 kN."));
  static final Column<TimberSize> BOTTOM_PLATE =
      size("Bottom plate", "Its size in mm. If it is blank, 90x45.");

  static final Column<Double> SLAB_THICKNESS =
      nzs(number("Slab thickness", Unit.MM, 50, 600, "The slab's thickness at the anchor."));
  static final Column<Double> SLAB_MESH =
      nzs(
          number(
              "Slab mesh",
              Unit.MM2_PER_M,
              0,
              600,
              "The area of its mesh, in the weaker direction."));

  static final Column<Member> FIXED_TO =
      nzs(
          choice(
              "Fixed to",
              Member.values(),
              Map.of(Member.JOIST, "joists"),
              "What the wall's ends are fixed to in a timber floor: a joist, or blocking between joists."));
  public static final Column<Boolean> SOLID_TIMBER =
      nzs(
          yesNo(
              "Solid timber",
              "Whether a coach screw into doubled joists is in one of them, clear of the joint between the two."));
  static final Column<Double> BLOCKING_CONNECTOR =
      nzs(
          number(
              "Blocking connector",
              Unit.KN,
              0,
              50,
              "The connector at each end of the blocking. If it is blank, there are only nails."));
  public static final Column<Boolean> BLOCKING_FIXED_BELOW =
      nzs(
          yesNo(
              "Blocking fixed below",
              "Whether the blocking is also nailed to a plate, bearer or stringer. If it is blank, no."));

  static final Column<TimberSize> JOIST_SIZE =
      size("Joist size", "One joist's size in mm, such as 190x45.");
  static final Column<Double> JOIST_SPACING =
      nzs(
          number("Joist spacing", Unit.MM, 200, 1200, "From centre to centre.")
              .alias("Joist centres"));
  static final Column<Double> JOIST_SPAN =
      nzs(number("Joist span", Unit.M, 0.5, 10, "Between the joists' supports."));
  static final Column<Integer> JOIST_COUNT =
      nzs(
          whole(
                  "Joist count",
                  1,
                  4,
                  "How many joists lie side by side where a wall runs with them or is fixed to them. If it is blank, 1.")
              .alias("Number of joists"));
  static final Column<JoistDirection> JOIST_DIRECTION =
      nzs(
          choice(
              "Joist direction",
              JoistDirection.values(),
              "Along or across the building, as for a line, so that one row serves walls that run either way. Or else parallel or perpendicular to the wall."));
  static final Column<JoistPosition> JOIST_POSITION =
      nzs(
          choice(
              "Joist position",
              JoistPosition.values(),
              "Whether the wall is at the floor's edge. If it is blank, the line's External says; a wall on an external line always is."));
  static final Column<Double> JOIST_CONNECTOR =
      nzs(
          number(
              "Joist connector",
              Unit.KN,
              0,
              50,
              "What ties each end of the joists under the wall to its plate or bearer. If it is blank, there are only skew nails."));
  public static final Column<JoistEnds> JOIST_ENDS =
      nzs(
          choice(
              "Joist ends",
              JoistEnds.values(),
              Map.of(JoistEnds.NEITHER, "none"),
              "What stops the joists rolling over under an external wall. Continuous blocking is of full depth, and within 300 mm of the wall."));
  public static final Column<Double> BOUNDARY_NAILS =
      nzs(
          number(
              "Boundary nails",
              Unit.MM,
              25,
              3000,
              "The spacing of the skew nails from a boundary joist into the plate below."));

  static final Column<TimberSize> BEARER_SIZE =
      size(
          "Bearer size",
          "The whole bearer's size in mm: two 140x45 are 140x90. If it is blank, the smallest that NZS 3604 allows.");
  static final Column<Double> BEARER_SPAN =
      nzs(number("Bearer span", Unit.M, 0.5, 8, "Between piles."));
  static final Column<Piles> PILES =
      nzs(
          choice(
              "Piles",
              Piles.values(),
              Map.of(Piles.ANCHORED, "anchor"),
              "The piles nearest the wall's ends; none for a floor on foundation walls. If it is blank, ordinary."));
  static final Column<PileFixing> PILE_FIXING =
      nzs(
          choice(
              "Pile fixing",
              PileFixing.values(),
              "From bearer to pile: four skew nails, or two wire dogs with two skew nails."));

  public static final TableSpec TABLE = COLUMNS.identifiedBy(DETAIL);

  private DetailsTable() {}

  private static <T> Column<T> nzs(Column<T> column) {
    return COLUMNS.add(column.only(Code.NZS_3604));
  }

  private static Column<TimberSize> size(String name, String help) {
    return nzs(Column.of(name, TimberSizeType.TYPE, help));
  }

  public static Detail detail(Row row, Remarks remarks) {
    return new Detail(
        row.require(DETAIL),
        row.get(HOLD_DOWN),
        row.get(OFFSET),
        row.get(ANCHOR),
        row.get(ANCHOR_CAPACITY),
        row.get(END_RESTRAINT),
        row.get(GRAVITY_LOAD),
        new Detail.Plates(row.get(CEILING_JOINT), row.get(TOP_PLATE_JOINT), row.get(BOTTOM_PLATE)),
        new Detail.Slab(row.get(SLAB_THICKNESS), row.get(SLAB_MESH)),
        timberFloor(row),
        row);
  }

  private static TimberFloor timberFloor(Row row) {
    return new TimberFloor(
        new TimberFloor.Seat(
            row.get(FIXED_TO),
            row.get(SOLID_TIMBER),
            row.get(BLOCKING_CONNECTOR),
            row.get(BLOCKING_FIXED_BELOW)),
        new TimberFloor.Joists(
            row.get(JOIST_SIZE),
            row.get(JOIST_SPACING),
            row.get(JOIST_SPAN),
            row.get(JOIST_COUNT),
            row.get(JOIST_DIRECTION),
            row.get(JOIST_POSITION),
            row.get(JOIST_CONNECTOR)),
        new TimberFloor.Edge(row.get(JOIST_ENDS), row.get(BOUNDARY_NAILS)),
        new TimberFloor.Subfloor(
            row.get(BEARER_SIZE), row.get(BEARER_SPAN), row.get(PILES), row.get(PILE_FIXING)));
  }
}
