package org.bracecheck.pack.csao86;

import java.util.Comparator;
import java.util.List;

/** Whether gypsum resists load in some part of a building, least first. */
public enum GypsumUse {
  NONE,
  /** None is counted, but a segment that cannot be rated may have some. */
  POSSIBLE,
  COUNTED;

  static GypsumUse among(List<RatedSegment> segments) {
    return segments.stream().map(RatedSegment::gypsum).max(Comparator.naturalOrder()).orElse(NONE);
  }
}
