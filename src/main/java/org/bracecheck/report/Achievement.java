package org.bracecheck.report;

import org.bracecheck.assessment.LineTotal;
import org.bracecheck.assessment.Total;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A capacity beside what is asked of it, shown so that a miss never reads as enough.
 *
 * @param needed null where nothing is asked
 * @param unrated how many capacities are unknown, and so left out
 */
public record Achievement(Figure capacity, @Nullable Figure needed, int unrated) {
  public static final String UNKNOWN = "unknown";

  public static Achievement of(Total total) {
    return new Achievement(total.capacity(), total.demand(), total.unrated().size());
  }

  public static Achievement of(LineTotal total) {
    return new Achievement(total.capacity(), total.minimum(), total.unrated().size());
  }

  /** Null if it is unknown, which it also is where the only bracing cannot be rated. */
  public @Nullable Double capacityOrNull() {
    return !capacity.known() || (unrated > 0 && capacity.value() == 0) ? null : capacity.value();
  }

  public @Nullable Double neededOrNull() {
    return needed == null ? null : needed.valueOrNull();
  }

  public @Nullable Double ratio() {
    Double has = capacityOrNull();
    Double needs = neededOrNull();
    return has == null || needs == null || needs <= 0 ? null : has / needs;
  }

  /** Without its unit, as is {@link #shownNeeded}. */
  public String shownCapacity() {
    return shown(capacityOrNull(), neededOrNull());
  }

  /** As {@link #shownCapacity}, but saying so where it is only a lower bound. */
  public String qualifiedCapacity() {
    return (partial() ? "at least " : "") + shownCapacity();
  }

  public String shownNeeded() {
    return needed == null ? Words.NONE : shown(neededOrNull(), capacityOrNull());
  }

  public String shownRatio() {
    Double ratio = ratio();
    if (ratio != null) {
      return Numbers.showAchieved(ratio);
    }
    return capacityOrNull() == null || neededOrNull() == null ? UNKNOWN : Words.NONE;
  }

  /** Whether there is a capacity, but more may come from bracing that could not be rated. */
  public boolean partial() {
    return unrated > 0 && capacityOrNull() != null;
  }

  private static String shown(@Nullable Double value, @Nullable Double other) {
    if (value == null) {
      return UNKNOWN;
    }
    return other == null ? Numbers.show(value) : Numbers.showApartFrom(value, other);
  }
}
