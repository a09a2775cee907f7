package org.bracecheck.assessment;

import java.util.List;

/** The figures of a building's bracing, each list in the order of the input. */
public record Schedule(List<Total> totals, List<LineTotal> lines, List<Wall> walls) {

  public static final Schedule EMPTY = new Schedule(List.of(), List.of(), List.of());
}
