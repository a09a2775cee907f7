package org.bracecheck.input.table;

import static org.bracecheck.calc.Numbers.show;

import java.util.List;
import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.model.Direction;
import org.bracecheck.model.Element;
import org.bracecheck.model.Level;
import org.bracecheck.model.Level.Floor;
import org.bracecheck.model.Level.Position;
import org.bracecheck.model.Line;
import org.bracecheck.model.Origin;

/**
 * Warns of cells that are plausible alone but disagree with each other, where the slip would make
 * an NZS 3604 building look better than it is. Each is still used as it was given.
 */
final class Contradictions {
  /** Heights are often rounded to the tables' whole metres. */
  private static final double HEIGHT_SLACK_M = 0.5;

  /** A wall may run this far past the level's stated edges, as a wing wall does. */
  private static final double PLAN_SLACK_M = 2;

  /** An L or a T fills more of its rectangle than this. */
  private static final double LEAST_AREA_SHARE = 0.4;

  private final List<Level> levels;
  private final Remarks remarks;

  private Contradictions(List<Level> levels, Remarks remarks) {
    this.levels = levels;
    this.remarks = remarks;
  }

  static void warn(Row building, List<Level> levels, Remarks remarks) {
    Contradictions found = new Contradictions(levels, remarks);
    found.overallHeight(building);
    for (Level level : levels) {
      found.apexHeight(level);
      found.area(level);
      found.floor(level);
      for (Line line : level.lines()) {
        found.wallLength(line);
        line.elements().forEach(element -> found.element(level, line, element));
      }
    }
  }

  private void overallHeight(Row building) {
    Double overallM = building.get(BuildingTable.OVERALL_HEIGHT);
    for (Level level : levels) {
      Double apexM = level.apexHeightM();
      if (overallM != null && apexM != null && overallM + HEIGHT_SLACK_M < apexM) {
        say(
            building,
            BuildingTable.OVERALL_HEIGHT,
            show(overallM) + " m, but the apex is " + show(apexM) + " m above " + level.name(),
            "Measure it from the lowest ground to the top of the roof.");
        return;
      }
    }
  }

  private void apexHeight(Level level) {
    Double apexM = level.apexHeightM();
    if (apexM == null || level.position() == Position.DECK) {
      return;
    }
    Double roofM = level.roof().heightM();
    double leastM = roofM == null ? 0 : roofM;
    for (Level other : levels) {
      Double studM = other.studHeightM();
      if (studM != null && (other.name().equals(level.name()) || standsOn(other, level))) {
        leastM += studM;
      }
    }
    if (apexM + HEIGHT_SLACK_M < leastM) {
      say(
          level.origin(),
          LevelsTable.APEX_HEIGHT,
          show(apexM) + " m, but the walls and roof above add up to " + show(leastM) + " m",
          "Measure it to the top of the roof, or the wind demand will be too low.");
    }
  }

  private void area(Level level) {
    Double areaM2 = level.areaM2();
    Double lengthM = level.lengthM();
    Double widthM = level.widthM();
    if (areaM2 != null
        && lengthM != null
        && widthM != null
        && areaM2 < LEAST_AREA_SHARE * lengthM * widthM) {
      say(
          level.origin(),
          LevelsTable.AREA,
          show(areaM2) + " m2, but length × width is " + show(lengthM * widthM) + " m2",
          "The earthquake demand rests on it.");
    }
  }

  private void floor(Level level) {
    if (level.floor() == Floor.CONCRETE
        && levels.stream().anyMatch(other -> standsOn(level, other))) {
      say(
          level.origin(),
          LevelsTable.FLOOR,
          "concrete, but " + level.name() + " stands on another level",
          "Write timber if that is what its own walls stand on: they earn less there.");
    }
  }

  private void wallLength(Line line) {
    Double lengthM = line.wallLengthM();
    if (Boolean.FALSE.equals(line.external()) && lengthM != null && lengthM > 0) {
      remarks.note("A Wall length counts only on an external line, and was ignored on the others.");
    }
  }

  private void element(Level level, Line line, Element element) {
    Double lengthM = element.lengthM();
    if (lengthM == null) {
      return;
    }
    Integer count = element.count();
    if (count != null && count > 1) {
      say(
          element.origin(),
          WallsTable.COUNT,
          count + ", beside a Length",
          "Count is for piles and Length for walls: give each wall its own row.");
    }
    Double roomM = line.direction() == Direction.ALONG ? level.lengthM() : level.widthM();
    Double angleDeg = element.angleDeg();
    double reachM = angleDeg == null ? lengthM : lengthM * Math.cos(Math.toRadians(angleDeg));
    if (roomM != null && reachM > roomM + PLAN_SLACK_M) {
      say(
          element.origin(),
          WallsTable.LENGTH,
          show(lengthM) + " m, but " + level.name() + " measures " + show(roomM) + " m that way",
          "Check it, and its line's Direction.");
    }
  }

  private static boolean standsOn(Level above, Level below) {
    Position position = below.position();
    return above.block().equals(below.block())
        && above.position() != position
        && (position == Position.SUBFLOOR
            || (position == Position.LOWER && above.position() == Position.UPPER));
  }

  private void say(Origin row, Column<?> column, String found, String advice) {
    remarks.warn(column.name() + " (" + row.cell(column.name()) + ") is " + found + ". " + advice);
  }
}
