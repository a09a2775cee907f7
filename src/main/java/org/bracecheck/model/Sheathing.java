package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/** A row of Systems under CSA O86: one face of a shearwall. */
public record Sheathing(
    String system,
    Material material,
    @Nullable Double resistanceKnPerM,
    @Nullable Boolean blocked,
    @Nullable Double panelWidthMm,
    @Nullable Double panelLengthMm,
    @Nullable Double edgeDistanceMm,
    Origin origin) {

  public enum Material implements Labelled {
    GYPSUM,
    WOOD
  }
}
