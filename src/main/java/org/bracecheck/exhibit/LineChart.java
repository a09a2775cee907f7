package org.bracecheck.exhibit;

import java.util.List;

/** Curves on one pair of axes. An axis label includes its unit. */
public record LineChart(
    String caption, Axis x, Axis y, List<Curve> curves, List<Marker> markers, List<Guide> guides)
    implements Exhibit {

  public record Axis(String label, boolean logarithmic) {
    public Axis(String label) {
      this(label, false);
    }
  }

  /** A line through its points, or the points alone where they are measurements. */
  public record Curve(String label, List<Point> points, boolean joined) {}

  /** A labelled point, such as a peak. */
  public record Marker(String label, Point at, Tone tone) {}

  /** A labelled line right across the chart, at a value of x if vertical and of y otherwise. */
  public record Guide(String label, boolean vertical, double at, Tone tone) {}
}
