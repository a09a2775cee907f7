package org.bracecheck.exhibit;

/** What a thing's look should say. Reports pair each colour with a mark or a pattern. */
public enum Tone {
  PLAIN,
  MUTED,
  /** The first of two series that carry no verdict. */
  PRIMARY,
  SECONDARY,
  PASS,
  WARNING,
  FAIL,
  UNDETERMINED
}
