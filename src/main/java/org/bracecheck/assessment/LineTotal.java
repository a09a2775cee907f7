package org.bracecheck.assessment;

import java.util.List;
import org.bracecheck.calc.Figure;
import org.bracecheck.model.Action;
import org.bracecheck.model.Level;
import org.bracecheck.model.Line;
import org.jspecify.annotations.Nullable;

/**
 * What one line earns under one action.
 *
 * @param minimum the least that the line should have; null where the standard sets none
 * @param unrated the capacities that are unknown, and so left out
 */
public record LineTotal(
    Level level,
    Line line,
    Action action,
    @Nullable Figure minimum,
    Figure capacity,
    List<Figure> unrated)
    implements Judged {

  @Override
  public Subject subject() {
    return Subject.of(level, line).under(action);
  }
}
