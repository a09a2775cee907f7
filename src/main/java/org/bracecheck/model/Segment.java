package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/** The columns of Walls that only CSA O86 reads. */
public record Segment(
    @Nullable String secondFace,
    @Nullable HeldEnds holdDowns,
    @Nullable Double upliftRestraintKn,
    @Nullable Integer shortPanels,
    @Nullable Double smallestPanelMm) {

  public static final Segment BLANK = new Segment(null, null, null, null, null);

  public enum HeldEnds implements Labelled {
    BOTH,
    START,
    END,
    NONE
  }
}
