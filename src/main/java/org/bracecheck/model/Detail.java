package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/** What holds a wall down and lies under it. Many walls share one. */
public record Detail(
    String name,
    @Nullable HoldDown holdDown,
    @Nullable Double holdDownOffsetMm,
    @Nullable Double anchorCapacityKn,
    @Nullable EndRestraint endRestraint,
    @Nullable Double gravityLoadKn,
    Origin origin) {

  public enum HoldDown implements Labelled {
    NONE,
    STRAP,
    BOLT,
    COACH_SCREW
  }
}
