package org.bracecheck.assessment;

import java.util.List;
import org.bracecheck.calc.Figure;
import org.bracecheck.model.Action;
import org.bracecheck.model.Direction;
import org.bracecheck.model.Level;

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

  @Override
  public Subject subject() {
    return Subject.of(level, direction).under(action);
  }
}
