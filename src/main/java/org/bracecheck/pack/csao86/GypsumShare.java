package org.bracecheck.pack.csao86;

import org.bracecheck.calc.Figure;
import org.bracecheck.engine.Limits;
import org.bracecheck.model.Building;
import org.bracecheck.model.Level;
import org.bracecheck.model.UnusableInputException;

/**
 * The most of one storey's shear that gypsum may carry, by table 10.2.3.
 *
 * @param storeys in the level's block
 * @param percent unknown where the table stops short; 0 where a building is too tall for gypsum
 */
public record GypsumShare(int storeys, Figure percent) {

  public static GypsumShare of(Building building, Level level, Limits limits) {
    int storeys =
        building.levelsOf(level.block()).stream()
            .mapToInt(GypsumShare::storeyOf)
            .max()
            .orElseThrow();
    if (storeys > limits.value("gypsum-max-storeys")) {
      return new GypsumShare(storeys, Figure.of(0, "%"));
    }
    double tabulated = limits.value("gypsum-table-storeys");
    if (storeys > tabulated) {
      return new GypsumShare(
          storeys,
          Figure.unknown(
              "%",
              "The building has {} storeys, but the gypsum shares of table 10.2.3 stop at {}. Take the"
                  + " gypsum out of Walls, or give the shares of your edition with --data.",
              storeys,
              tabulated));
    }
    return new GypsumShare(
        storeys, limits.get("gypsum-share-" + storeyOf(level) + "-of-" + storeys));
  }

  private static int storeyOf(Level level) {
    if (level.storey() == null) {
      throw new UnusableInputException(Figure.blank(level.origin(), "Storey"));
    }
    return level.storey();
  }
}
