package org.bracecheck.report;

import java.util.List;
import java.util.function.Function;
import org.bracecheck.assessment.Wall;
import org.bracecheck.model.Action;
import org.bracecheck.model.Element;
import org.jspecify.annotations.Nullable;

/**
 * A column of figures in the bracing schedule. It is shown only if some wall has a figure in it.
 */
public record WallColumn(String name, String unit, Function<Wall, @Nullable Double> figure) {

  /** What the input says of each wall's size. */
  public static List<WallColumn> sizes() {
    return List.of(
        new WallColumn("Length", "m", wall -> wall.element().lengthM()),
        new WallColumn("Height", "m", Wall::heightM),
        new WallColumn("Angle", "deg", WallColumn::angleDeg),
        new WallColumn("Count", "", WallColumn::count));
  }

  public static WallColumn rating(Action action, String unit) {
    return new WallColumn(
        Words.capitalised(action.label()),
        unit + "/m",
        action == Action.WIND ? Wall::windPerM : Wall::earthquakePerM);
  }

  public static WallColumn claim(Action action, String unit) {
    return new WallColumn(
        Element.claimColumn(action), unit, wall -> wall.element().claimed(action));
  }

  public @Nullable Double of(Wall wall) {
    return figure.apply(wall);
  }

  public boolean holdsAnythingFor(List<Wall> walls) {
    return walls.stream().anyMatch(wall -> of(wall) != null);
  }

  private static @Nullable Double angleDeg(Wall wall) {
    Double angleDeg = wall.element().angleDeg();
    return angleDeg == null || angleDeg == 0 ? null : angleDeg;
  }

  private static @Nullable Double count(Wall wall) {
    Integer count = wall.element().count();
    return count == null ? null : Double.valueOf(count);
  }
}
