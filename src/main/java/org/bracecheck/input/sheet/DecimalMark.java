package org.bracecheck.input.sheet;

/** What a file shows about how its author writes one and a half. */
public enum DecimalMark {
  POINT,
  COMMA,
  UNKNOWN
}
