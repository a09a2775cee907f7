package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/** A block's roof; its height is measured above the eaves. */
public record Roof(
    @Nullable Double heightM,
    @Nullable Double pitchDeg,
    @Nullable Shape shape,
    @Nullable Cladding cladding,
    @Nullable Double lengthM,
    @Nullable Double widthM) {

  public enum Shape implements Labelled {
    GABLE,
    HIP,
    MONO
  }
}
