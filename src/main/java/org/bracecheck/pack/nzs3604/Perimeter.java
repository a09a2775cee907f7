package org.bracecheck.pack.nzs3604;

import org.bracecheck.assessment.Judged;
import org.bracecheck.assessment.Subject;
import org.bracecheck.calc.Figure;
import org.bracecheck.model.Direction;
import org.bracecheck.model.Level;

/**
 * How well the outermost lines of one direction match the level's dimension.
 *
 * @param mismatchM the difference between their span and that dimension, either way
 */
public record Perimeter(Level level, Direction direction, Figure mismatchM) implements Judged {

  @Override
  public Subject subject() {
    return Subject.of(level, direction);
  }
}
