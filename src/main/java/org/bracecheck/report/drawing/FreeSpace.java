package org.bracecheck.report.drawing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.bracecheck.exhibit.Point;

/** Which parts of a drawing are still empty, so that labels can be kept clear of each other. */
final class FreeSpace {
  private static final double CELL = 2;

  private final Box bounds;
  private final int columns;
  private final BitSet taken = new BitSet();

  FreeSpace(Box bounds) {
    this.bounds = bounds;
    columns = (int) (bounds.width() / CELL) + 1;
  }

  void take(Box box) {
    for (int row = row(box.top()); row <= row(box.bottom()); row++) {
      taken.set(row * columns + column(box.left()), row * columns + column(box.right()) + 1);
    }
  }

  void takeLine(Point from, Point to) {
    int steps = (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / CELL) + 1;
    for (int i = 0; i <= steps; i++) {
      double x = from.x() + (to.x() - from.x()) * i / steps;
      double y = from.y() + (to.y() - from.y()) * i / steps;
      taken.set(row(y) * columns + column(x));
    }
  }

  /** Takes the first of some places that is empty and within bounds. */
  Optional<Box> takeFirstOf(List<Box> places) {
    Optional<Box> found = places.stream().filter(this::isFree).findFirst();
    found.ifPresent(this::take);
    return found;
  }

  boolean isFree(Box box) {
    if (!bounds.holds(box)) {
      return false;
    }
    for (int row = row(box.top()); row <= row(box.bottom()); row++) {
      int next = taken.nextSetBit(row * columns + column(box.left()));
      if (next >= 0 && next <= row * columns + column(box.right())) {
        return false;
      }
    }
    return true;
  }

  private int column(double x) {
    return (int) (Math.max(0, Math.min(bounds.width(), x - bounds.left())) / CELL);
  }

  private int row(double y) {
    return (int) (Math.max(0, Math.min(bounds.height(), y - bounds.top())) / CELL);
  }
}
