package org.bracecheck.input.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Texts;
import org.bracecheck.model.Code;
import org.bracecheck.model.Level.Position;
import org.bracecheck.model.Origin;
import org.bracecheck.model.Roof;
import org.jspecify.annotations.Nullable;

/** Groups the rows of Levels into blocks, and checks that each could be built. */
final class Blocks {
  private static final String SHAPES =
      "a block is one single, or a lower with an upper, on at most one subfloor; or decks alone. Under an upper write lower, and name each wing or deck in the Block column";

  private final Map<String, Block> byName = new HashMap<>();

  record Block(String name, Roof roof, List<Row> rows) {
    /**
     * A level's origin, in which a roof column points at the row that gave it, or else the block's
     * first.
     */
    Origin origin(Row level) {
      return rows.size() == 1 ? level : new LevelOrigin(level, rows);
    }
  }

  private record LevelOrigin(Row level, List<Row> block) implements Origin {
    @Override
    public String row() {
      return level.row();
    }

    @Override
    public String cell(String name) {
      TableSpec.Match match = LevelsTable.TABLE.match(name);
      if (match == null
          || !match.column().name().startsWith("Roof ")
          || level.has(match.column())) {
        return level.cell(name);
      }
      return block.stream()
          .filter(row -> row.has(match.column()))
          .findFirst()
          .orElse(block.get(0))
          .cell(name);
    }
  }

  Blocks(List<Row> levels, Code code, Remarks remarks) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    for (Row level : levels) {
      groups.computeIfAbsent(key(level), key -> new ArrayList<>()).add(level);
    }
    groups.forEach(
        (key, rows) -> {
          byName.put(
              key, new Block(rows.get(0).text(LevelsTable.BLOCK), roof(rows, remarks), rows));
          if (code == Code.CSA_O86) {
            checkStoreys(rows, remarks);
          } else {
            checkPositions(rows, remarks);
          }
        });
  }

  Block of(Row level) {
    return requireNonNull(byName.get(key(level)));
  }

  private static String key(Row level) {
    return Texts.fold(level.text(LevelsTable.BLOCK));
  }

  private static Roof roof(List<Row> rows, Remarks remarks) {
    return new Roof(
        shared(LevelsTable.ROOF_HEIGHT, rows, remarks),
        shared(LevelsTable.ROOF_PITCH, rows, remarks),
        shared(LevelsTable.ROOF_TYPE, rows, remarks),
        shared(LevelsTable.ROOF_CLADDING, rows, remarks),
        shared(LevelsTable.ROOF_LENGTH, rows, remarks),
        shared(LevelsTable.ROOF_WIDTH, rows, remarks));
  }

  private static <T> @Nullable T shared(Column<T> column, List<Row> rows, Remarks remarks) {
    Row first = null;
    for (Row row : rows) {
      if (first == null) {
        first = row.has(column) ? row : null;
      } else if (row.has(column) && !row.text(column).equals(first.text(column))) {
        row.refuse(
            column,
            first.text(column)
                + " as in "
                + first.address(column)
                + ", or a blank: a block has one roof",
            remarks);
      }
    }
    return first == null ? null : first.get(column);
  }

  private static void checkPositions(List<Row> rows, Remarks remarks) {
    Map<Position, Row> seen = new EnumMap<>(Position.class);
    for (Row row : rows) {
      Position position = row.get(LevelsTable.POSITION);
      if (position == null) {
        return;
      }
      for (Map.Entry<Position, Row> other : seen.entrySet()) {
        if (!canShareBlock(position, other.getKey())) {
          row.refuse(
              LevelsTable.POSITION,
              "one that can share a block with the "
                  + other.getKey().label()
                  + " in "
                  + other.getValue().address(LevelsTable.POSITION)
                  + ": "
                  + SHAPES,
              remarks);
          return;
        }
      }
      seen.put(position, row);
    }
    seen.forEach(
        (position, row) -> {
          String missing = missingBeside(position, seen.keySet());
          if (missing != null) {
            row.refuse(LevelsTable.POSITION, missing + " in the same block: " + SHAPES, remarks);
          }
        });
  }

  private static boolean canShareBlock(Position one, Position other) {
    if (one == Position.DECK || other == Position.DECK) {
      return one == other;
    }
    boolean onSubfloor = one == Position.SUBFLOOR || other == Position.SUBFLOOR;
    return one != other && (onSubfloor || (one != Position.SINGLE && other != Position.SINGLE));
  }

  private static @Nullable String missingBeside(Position position, Set<Position> block) {
    return switch (position) {
      case LOWER -> block.contains(Position.UPPER) ? null : "an upper";
      case UPPER -> block.contains(Position.LOWER) ? null : "a lower";
      case SUBFLOOR -> block.size() > 1 ? null : "a storey on it";
      case SINGLE, DECK -> null;
    };
  }

  private static void checkStoreys(List<Row> rows, Remarks remarks) {
    if (!rows.stream().allMatch(row -> row.has(LevelsTable.STOREY))) {
      return;
    }
    int next = 1;
    for (Row row :
        rows.stream().sorted(Comparator.comparing(r -> r.require(LevelsTable.STOREY))).toList()) {
      if (row.require(LevelsTable.STOREY) != next) {
        row.refuse(
            LevelsTable.STOREY,
            next + ": a block's storeys count from 1, with none repeated or left out",
            remarks);
        return;
      }
      next++;
    }
  }
}
