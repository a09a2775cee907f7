package org.bracecheck.report.drawing;

/**
 * How a line is drawn.
 *
 * @param dashes the lengths of dashes and gaps in turn; empty for a solid line
 */
record Pen(String colour, double width, String dashes) {
  static final Pen NONE = new Pen("none", 0);
  static final Pen GRID = new Pen("#dde2e7", 0.8);
  static final Pen FRAME = new Pen("#8b96a1", 0.9);

  Pen(String colour, double width) {
    this(colour, width, "");
  }

  Pen dashed() {
    return new Pen(colour, width, "5 3");
  }
}
