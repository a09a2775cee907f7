package org.bracecheck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bracecheck.advice.SystemNames;
import org.bracecheck.assessment.Wall;
import org.bracecheck.engine.Checker;
import org.bracecheck.input.table.WallsTable;
import org.bracecheck.model.Action;
import org.bracecheck.model.Building;
import org.bracecheck.model.Code;
import org.bracecheck.model.Element;
import org.bracecheck.model.Labelled;
import org.bracecheck.model.Segment;
import org.bracecheck.pack.nzs3604.Storey;

/** Chooses the columns of Walls that the page lets its user edit. */
final class WallColumns {
  static final String SYSTEM = WallsTable.SYSTEM.name();

  /**
   * An editable column.
   *
   * @param choices empty where the value is typed
   */
  record Field(String name, String unit, List<String> choices) {}

  private final SystemNames systemNames;

  WallColumns(Checker checker) {
    systemNames = new SystemNames(checker);
  }

  /** A claim is offered where there is one, because a changed element may no longer earn it. */
  List<Field> of(Building building, List<Wall> walls) {
    List<Field> fields = new ArrayList<>();
    List<String> systems = systemNames.openTo(building);
    boolean canadian = building.code() == Code.CSA_O86;
    fields.add(new Field(SYSTEM, "", systems));
    if (canadian) {
      fields.add(new Field("Second face", "", orBlank(systems.stream())));
    }
    fields.add(new Field(WallsTable.LENGTH.name(), "m", List.of()));
    if (canadian) {
      fields.add(
          new Field(
              "Hold-downs",
              "",
              orBlank(Stream.of(Segment.HeldEnds.values()).map(Labelled::label))));
    } else if (walls.stream()
        .anyMatch(wall -> isUnderFloor(wall) || wall.element().count() != null)) {
      fields.add(new Field(WallsTable.COUNT.name(), "", List.of()));
    }
    for (Action action : Action.values()) {
      if (walls.stream().anyMatch(wall -> wall.element().claimed(action) != null)) {
        fields.add(
            new Field(Element.claimColumn(action), building.code().terms().unit(), List.of()));
      }
    }
    return fields;
  }

  private static boolean isUnderFloor(Wall wall) {
    return Storey.isUnderFloor(wall.level());
  }

  private static List<String> orBlank(Stream<String> choices) {
    return Stream.concat(Stream.of(""), choices).toList();
  }
}
