package org.bracecheck.pack.nzs3604;

import java.util.List;
import java.util.stream.Stream;
import org.bracecheck.assessment.Judged;
import org.bracecheck.assessment.Subject;
import org.bracecheck.calc.Figure;
import org.bracecheck.model.Direction;
import org.bracecheck.model.Level;

/** The anchor and braced piles that resist one direction, where piles alone brace a level. */
public record PileGroup(Level level, Direction direction, Figure count) implements Judged {

  static List<PileGroup> of(Level level, List<RatedElement> elements) {
    if (elements.isEmpty() || !elements.stream().allMatch(RatedElement::pile)) {
      return List.of();
    }
    return Stream.of(Direction.values())
        .map(direction -> new PileGroup(level, direction, count(elements, direction)))
        .toList();
  }

  private static Figure count(List<RatedElement> elements, Direction direction) {
    int piles = 0;
    for (RatedElement rated : elements) {
      if (rated.wall().line().direction() == direction
          && rated.system() instanceof BracingSystem.Pile pile
          && pile.anchorOrBraced()) {
        Integer count = rated.element().count();
        if (count == null) {
          return Figure.cell(null, "", rated.element().origin(), "Count");
        }
        piles += count;
      }
    }
    return Figure.of(piles, "");
  }

  @Override
  public Subject subject() {
    return Subject.of(level, direction);
  }
}
