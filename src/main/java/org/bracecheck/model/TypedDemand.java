package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/** Demands that the author typed in, in the unit of the building's standard. */
public record TypedDemand(
    @Nullable Double windAlong,
    @Nullable Double windAcross,
    @Nullable Double earthquakeAlong,
    @Nullable Double earthquakeAcross) {

  public @Nullable Double of(Action action, Direction direction) {
    boolean along = direction == Direction.ALONG;
    if (action == Action.WIND) {
      return along ? windAlong : windAcross;
    }
    return along ? earthquakeAlong : earthquakeAcross;
  }

  /** The column of Levels that holds one of the four. */
  public static String column(Action action, Direction direction) {
    return (action == Action.WIND ? "Wind " : "Earthquake ") + direction.label();
  }
}
