package org.bracecheck.exhibit;

import java.util.List;

/** Horizontal bars to one scale, each a stack of parts with ticks to be measured against. */
public record BarChart(String caption, String unit, List<Bar> bars) implements Exhibit {
  /** One bar; its note, such as "12 kN short", is shown beside it in the bar's tone. */
  public record Bar(String label, List<Part> parts, List<Tick> ticks, String note, Tone tone) {}

  /** Parts with one label share an entry in the legend. */
  public record Part(String label, double value, Tone tone) {}

  /** Ticks with one label share an entry in the legend. */
  public record Tick(String label, double value) {}
}
