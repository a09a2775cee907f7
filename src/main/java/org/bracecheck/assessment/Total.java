package org.bracecheck.assessment;

import java.util.List;
import org.bracecheck.calc.Figure;
import org.bracecheck.model.Action;
import org.bracecheck.model.Direction;
import org.bracecheck.model.Level;
import org.jspecify.annotations.Nullable;

/**
 * The demand on a level in one direction under one action, and what resists it.
 *
 * @param unrated the capacities that are unknown, and so left out
 * @param additive whether the capacity is the plain sum of the walls' capacities
 */
public record Total(
    Level level,
    Direction direction,
    Action action,
    Figure demand,
    Figure capacity,
    List<Figure> unrated,
    boolean additive)
    implements Judged {

  /** Capacity over demand; null where either is unknown or nothing is demanded. */
  public @Nullable Double ratio() {
    return demand.known() && capacity.known() && demand.value() > 0
        ? capacity.value() / demand.value()
        : null;
  }

  @Override
  public Subject subject() {
    return Subject.of(level, direction).under(action);
  }
}
