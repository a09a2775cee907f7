package org.bracecheck.assessment;

import org.bracecheck.calc.Figure;
import org.bracecheck.model.Action;
import org.bracecheck.model.Element;
import org.bracecheck.model.Level;
import org.bracecheck.model.Line;
import org.jspecify.annotations.Nullable;

/**
 * An element with what it earns: a row of the bracing schedule.
 *
 * @param system the system's own name, or the typed one where it is unknown
 * @param heightM the height that was used, which may be the level's
 * @param windPerM the rating after any cap; null for piles and unknown systems
 * @param wind unknown where the element cannot be rated, and then it counts for nothing
 * @param upliftKn the tension in its anchor; null where it has no reactions
 */
public record Wall(
    Level level,
    Line line,
    Element element,
    String system,
    @Nullable Double heightM,
    @Nullable Double windPerM,
    @Nullable Double earthquakePerM,
    Figure wind,
    Figure earthquake,
    @Nullable Figure upliftKn,
    @Nullable Figure downwardKn)
    implements Judged {

  public Figure capacity(Action action) {
    return action == Action.WIND ? wind : earthquake;
  }

  @Override
  public Subject subject() {
    return Subject.of(level, line, element);
  }
}
