package org.bracecheck.pack.nzs3604;

import static java.util.Objects.requireNonNull;
import static org.bracecheck.pack.nzs3604.Nzs3604Pack.BU;

import java.util.EnumMap;
import java.util.Map;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Working;
import org.bracecheck.engine.Limits;
import org.bracecheck.model.Direction;
import org.bracecheck.model.Level;
import org.bracecheck.model.Line;
import org.jspecify.annotations.Nullable;

/** The least bracing for each line of a level (5.4.7; 5.5.2.2 in a subfloor). */
final class LineMinimum {
  private final Level level;
  private final Limits limits;
  private final Map<Direction, Integer> linesRunning = new EnumMap<>(Direction.class);

  LineMinimum(Level level, Limits limits) {
    this.level = level;
    this.limits = limits;
    level.lines().forEach(line -> linesRunning.merge(line.direction(), 1, Integer::sum));
  }

  /** Null on a deck, where there is no minimum. */
  @Nullable Figure of(Line line, Figure demand) {
    if (level.position() == Level.Position.DECK) {
      return null;
    }
    Figure wallM = externalWall(line);
    if (!demand.known() || !wallM.known()) {
      return Figure.unknownFrom(BU, wallM, demand);
    }
    double floorBu = limits.value("line-minimum");
    double share = limits.value("line-share-of-demand");
    double perMetre = limits.value("external-line-minimum");
    int lines = requireNonNull(linesRunning.get(line.direction()));
    double bu =
        Math.max(floorBu, Math.max(share * demand.value() / lines, perMetre * wallM.value()));
    return Figure.from(
        bu,
        BU,
        () ->
            Working.step(
                Working.fill(
                    "Minimum = max({}, {} × demand / lines, {} × external wall)",
                    floorBu,
                    share,
                    perMetre),
                "max({}, {} × {} / {}, {} × {})",
                bu,
                BU,
                floorBu,
                share,
                demand.value(),
                lines,
                perMetre,
                wallM.value()));
  }

  private static Figure externalWall(Line line) {
    Boolean external = line.external();
    if (external == null) {
      return Figure.cell(null, "m", line.origin(), "External");
    }
    return external
        ? Figure.cell(line.wallLengthM(), "m", line.origin(), "Wall length")
        : Figure.of(0, "m");
  }
}
