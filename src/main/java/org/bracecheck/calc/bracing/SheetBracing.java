package org.bracecheck.calc.bracing;

import java.util.List;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Working;

/**
 * What a length of sheet bracing earns.
 *
 * @param lengthM the length that counts, which may be less than the wall's
 * @param ratedHeightM the height at which ratings are published
 */
public record SheetBracing(
    double lengthM, double heightM, double angleDeg, double capBuPerM, double ratedHeightM) {

  /** A taller wall earns less, and a shorter one no more. */
  public double heightFactor() {
    return Math.min(1, ratedHeightM / heightM);
  }

  public double capped(double ratingBuPerM) {
    return Math.min(ratingBuPerM, capBuPerM);
  }

  /** The rating that the wall's fixings must carry: after the cap and height, before the angle. */
  public double reliedOnBuPerM(double ratingBuPerM) {
    return capped(ratingBuPerM) * heightFactor();
  }

  public Figure earns(double ratingBuPerM) {
    double bu = reliedOnBuPerM(ratingBuPerM) * lengthM * angleFactor(angleDeg);
    return Figure.of(
        bu,
        "BU",
        () ->
            List.of(
                Working.step(
                    Working.fill(
                        "BU = min(rating, cap) × L × min(1, {} / H) × cos θ", ratedHeightM),
                    "min({}, {}) × {} × min(1, {} / {}) × cos {}°",
                    bu,
                    "BU",
                    ratingBuPerM,
                    capBuPerM,
                    lengthM,
                    ratedHeightM,
                    heightM,
                    angleDeg)));
  }

  /** The share of a wall that acts along its line; none at a right angle. */
  public static double angleFactor(double angleDeg) {
    return Math.abs(angleDeg) >= 90 ? 0 : Math.cos(Math.toRadians(angleDeg));
  }
}
