package org.bracecheck.advice.suggest;

/**
 * How large a change is. Costs are compared field by field, in this order.
 *
 * @param faults elements left with a failure of their own
 * @param warnings advisory rules that changed elements newly fail
 * @param novelty breaks ties in favour of the systems that the designer already uses
 */
record Cost(
    int faults, int elements, int warnings, int lengthMm, int piles, int holdDowns, int novelty)
    implements Comparable<Cost> {
  static final Cost NOTHING = new Cost(0, 0, 0, 0, 0, 0, 0);
  static final Cost FAULT = new Cost(1, 0, 0, 0, 0, 0, 0);
  static final int TIERS = 7;

  static Cost ofWarnings(int count) {
    return new Cost(0, 0, count, 0, 0, 0, 0);
  }

  Cost plus(Cost other) {
    return new Cost(
        faults + other.faults,
        elements + other.elements,
        warnings + other.warnings,
        lengthMm + other.lengthMm,
        piles + other.piles,
        holdDowns + other.holdDowns,
        novelty + other.novelty);
  }

  /** The two leading tiers alone. */
  Cost size() {
    return new Cost(faults, elements, 0, 0, 0, 0, 0);
  }

  int tier(int index) {
    return switch (index) {
      case 0 -> faults;
      case 1 -> elements;
      case 2 -> warnings;
      case 3 -> lengthMm;
      case 4 -> piles;
      case 5 -> holdDowns;
      default -> novelty;
    };
  }

  @Override
  public int compareTo(Cost other) {
    for (int i = 0; i < TIERS; i++) {
      if (tier(i) != other.tier(i)) {
        return Integer.compare(tier(i), other.tier(i));
      }
    }
    return 0;
  }
}
