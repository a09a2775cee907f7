package org.bracecheck.web;

import java.util.Objects;
import java.util.stream.Stream;
import org.bracecheck.assessment.Wall;
import org.bracecheck.input.Tables;

/** One cell of Walls, set to a text. The page sends all that it has made, in order. */
record WallEdit(String level, String line, String element, String column, String value) {
  WallEdit {
    Stream.of(level, line, element, column, value).forEach(Objects::requireNonNull);
  }

  static WallEdit of(Wall wall, String column, String value) {
    return new WallEdit(
        wall.level().name(), wall.line().name(), wall.element().name(), column, value);
  }

  Tables applyTo(Tables tables) {
    return tables.withWallCell(level, line, element, column, value);
  }
}
