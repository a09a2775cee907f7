package org.bracecheck.calc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How numbers are compared and shown, the same in every locale. */
public final class Numbers {
  private static final double RELATIVE_TOLERANCE = 1e-9;
  private static final int SIGNIFICANT_FIGURES = 4;

  private Numbers() {}

  /** Whether a value is at least a limit. A value equal to its limit passes. */
  public static boolean reaches(double value, double limit) {
    return value >= limit - RELATIVE_TOLERANCE * Math.abs(limit);
  }

  /** Whether a value is at most a limit. A value equal to its limit passes. */
  public static boolean staysWithin(double value, double limit) {
    return value <= limit + RELATIVE_TOLERANCE * Math.abs(limit);
  }

  /** To nine decimal places, so that 0.1 + 1.2 − 1.3 is 0. For numbers of ordinary size. */
  public static double snap(double value) {
    return Math.rint(value * 1e9) / 1e9;
  }

  /** To twelve significant figures, which drops the noise of binary arithmetic and no more. */
  public static double withoutNoise(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }

  /** Capacity over demand as a whole percentage, rounded down so that a miss is never 100%. */
  public static String showAchieved(double ratio) {
    return (long) Math.floor(100 * ratio * (1 + RELATIVE_TOLERANCE)) + "%";
  }

  /** Four significant figures, but every whole digit, and no trailing zeros. */
  public static String show(double value) {
    return show(value, SIGNIFICANT_FIGURES);
  }

  private static String show(double value, int figures) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "∞" : String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    return exact
        .round(new MathContext(Math.max(figures, wholeDigits)))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** As {@link #show}, with more figures where rounding would make it look equal to another. */
  public static String showApartFrom(double value, double other) {
    int figures = SIGNIFICANT_FIGURES;
    boolean differ = !reaches(value, other) || !staysWithin(value, other);
    while (differ && figures < 12 && show(value, figures).equals(show(other, figures))) {
      figures++;
    }
    return show(value, figures);
  }

  /** Three significant figures, rounded up but for floating-point noise: for an amount to add. */
  public static String showRoundedUp(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).round(new MathContext(9));
    int wholeDigits = exact.precision() - exact.scale();
    return exact
        .round(new MathContext(Math.max(3, wholeDigits), RoundingMode.CEILING))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A number with its unit, which may be empty. */
  public static String withUnit(String number, String unit) {
    return unit.isEmpty() || unit.equals("%") || unit.equals("°")
        ? number + unit
        : number + " " + unit;
  }
}
