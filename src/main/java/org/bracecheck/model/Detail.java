package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/**
 * What holds a wall down and lies under it. Many walls share one.
 *
 * @param anchor a generic anchor in concrete, which stands in for a capacity
 */
public record Detail(
    String name,
    @Nullable HoldDown holdDown,
    @Nullable Double holdDownOffsetMm,
    @Nullable Anchor anchor,
    @Nullable Double anchorCapacityKn,
    @Nullable EndRestraint endRestraint,
    @Nullable Double gravityLoadKn,
    Plates plates,
    Slab slab,
    TimberFloor timber,
    Origin origin) {

  public enum HoldDown implements Labelled {
    NONE,
    STRAP,
    BOLT,
    COACH_SCREW,
    /** Steel that takes the stud's pull straight to a bolt or screw, sparing the bottom plate. */
    BRACKET
  }

  /** The kind of anchor, what formed the slab's edge, and the distance to that edge. */
  public enum Anchor implements Labelled {
    CAST_IN_SHUTTERED_50,
    CAST_IN_SHUTTERED_37,
    CAST_IN_BLOCK_35,
    SCREWED_BLOCK_50,
    SCREWED_SHUTTERED_37,
    CHEMICAL_BLOCK,
    EXPANSION_BLOCK_50,
    EXPANSION_SHUTTERED_50,
    EXPANSION_SHUTTERED_37,
    EXPANSION_BLOCK_40
  }

  /** How the lining meets the ceiling. */
  public enum CeilingJoint implements Labelled {
    UNFINISHED,
    COVE,
    SCOTIA,
    TAPED
  }

  /** The wall's own top and bottom. */
  public record Plates(
      @Nullable CeilingJoint ceilingJoint,
      @Nullable Double topPlateJointKn,
      @Nullable TimberSize bottomPlate) {}

  public record Slab(@Nullable Double thicknessMm, @Nullable Double meshMm2PerM) {
    public boolean described() {
      return thicknessMm != null || meshMm2PerM != null;
    }
  }
}
