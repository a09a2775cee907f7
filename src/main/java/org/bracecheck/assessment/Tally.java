package org.bracecheck.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Numbers;
import org.bracecheck.model.Action;

/**
 * What some walls earn together.
 *
 * @param sum of the walls that could be rated
 * @param unrated the capacities of the others, which say why they are unknown
 */
public record Tally(Figure sum, List<Figure> unrated) {

  public static Tally of(List<Wall> walls, Action action, String unit) {
    double sum = 0;
    List<Figure> unrated = new ArrayList<>(0);
    for (Wall wall : walls) {
      Figure capacity = wall.capacity(action);
      if (capacity.known()) {
        sum += capacity.value();
      } else {
        unrated.add(capacity);
      }
    }
    double total = sum;
    return new Tally(
        Figure.of(total, unit, () -> List.of(working(walls, action, total, unit))), unrated);
  }

  private static String working(List<Wall> walls, Action action, double total, String unit) {
    List<Wall> rated = walls.stream().filter(wall -> wall.capacity(action).known()).toList();
    if (rated.isEmpty()) {
      return "Capacity = 0 " + unit + ": nothing here has a rating";
    }
    return "Capacity = "
        + terms(rated, wall -> wall.element().name())
        + " = "
        + (rated.size() == 1
            ? ""
            : terms(rated, wall -> Numbers.show(wall.capacity(action).value())) + " = ")
        + Numbers.withUnit(Numbers.show(total), unit);
  }

  private static String terms(List<Wall> walls, Function<Wall, String> term) {
    return walls.stream().map(term).collect(Collectors.joining(" + "));
  }
}
