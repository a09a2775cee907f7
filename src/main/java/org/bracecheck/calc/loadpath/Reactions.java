package org.bracecheck.calc.loadpath;

import static org.bracecheck.calc.CalculationException.requireNotNegative;
import static org.bracecheck.calc.CalculationException.requirePositive;
import static org.bracecheck.calc.Working.step;

import java.util.List;
import org.bracecheck.calc.CalculationException;
import org.bracecheck.calc.Numbers;

/**
 * The forces at the two ends of a racked wall (6.2).
 *
 * @param leverM D, from the compression toe to the anchor
 * @param gravityKn W2, the load from above on the lifting end
 */
public record Reactions(
    double lengthM,
    double heightM,
    double ratingBuPerM,
    double leverM,
    double wallWeightKpa,
    double gravityKn,
    double endRestraintKn) {

  public static final double BU_PER_KN = 20;

  public Reactions {
    requirePositive("wall's length", lengthM);
    requirePositive("wall's height", heightM);
    requireNotNegative("rating", ratingBuPerM);
    requirePositive("lever arm", leverM);
    requireNotNegative("wall's weight", wallWeightKpa);
    requireNotNegative("gravity load", gravityKn);
    requireNotNegative("end restraint", endRestraintKn);
    if (!Numbers.staysWithin(leverM, lengthM)) {
      throw new CalculationException(
          "The lever arm of {} m is longer than the wall, which is {} m.", leverM, lengthM);
    }
  }

  /** W1. */
  public double selfWeightKn() {
    return wallWeightKpa * lengthM * heightM;
  }

  /** A, the tension in the anchor: equation 1. */
  public double upliftKn() {
    return Math.max(0, lengthM / leverM * (unrestrainedKn() - selfWeightKn() / 2 - gravityKn));
  }

  /** R, the force under the compression toe: equation 2. */
  public double downwardKn() {
    return Math.max(
        0, unrestrainedKn() + selfWeightKn() / 2 + upliftKn() * (lengthM - leverM) / lengthM);
  }

  private double unrestrainedKn() {
    return ratingBuPerM * heightM / BU_PER_KN - endRestraintKn;
  }

  public List<String> upliftWorking() {
    return List.of(
        step("W1 = w L H", "{} × {} × {}", selfWeightKn(), "kN", wallWeightKpa, lengthM, heightM),
        step(
            "A = max(0, (L / D) (B H / 20 − ER − W1 / 2 − W2))",
            "max(0, ({} / {}) ({} × {} / 20 − {} − {} / 2 − {}))",
            upliftKn(),
            "kN",
            lengthM,
            leverM,
            ratingBuPerM,
            heightM,
            endRestraintKn,
            selfWeightKn(),
            gravityKn));
  }

  public List<String> downwardWorking() {
    return List.of(
        step(
            "R = max(0, B H / 20 − ER + W1 / 2 + A (L − D) / L)",
            "max(0, {} × {} / 20 − {} + {} / 2 + {} × {} / {})",
            downwardKn(),
            "kN",
            ratingBuPerM,
            heightM,
            endRestraintKn,
            selfWeightKn(),
            upliftKn(),
            lengthM - leverM,
            lengthM));
  }
}
