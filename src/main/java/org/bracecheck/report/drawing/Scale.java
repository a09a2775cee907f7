package org.bracecheck.report.drawing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bracecheck.calc.Numbers;

/** Maps values onto a length of the canvas, between round numbers. */
record Scale(boolean logarithmic, double least, double most, double step, double from, double to) {
  private static final int ABOUT_TICKS = 6;
  private static final int MOST_DECADES_WITH_MINOR_TICKS = 6;

  /** A linear scale includes zero. A logarithmic one leaves out what is not above zero. */
  static Scale covering(DoubleStream values, boolean logarithmic, double from, double to) {
    var range = values.filter(value -> canShow(value, logarithmic)).summaryStatistics();
    if (logarithmic) {
      double least = range.getCount() == 0 ? 0 : Math.floor(Math.log10(range.getMin()));
      double most = range.getCount() == 0 ? 1 : Math.ceil(Math.log10(range.getMax()));
      return new Scale(true, least, Math.max(most, least + 1), 1, from, to);
    }
    double least = Math.min(0, range.getMin());
    double most = Math.max(0, range.getMax());
    if (least == most) {
      most = 1;
    }
    double step = roundStep((most - least) / ABOUT_TICKS);
    double first = Math.floor(Numbers.snap(least / step)) * step;
    return new Scale(false, first, Math.ceil(Numbers.snap(most / step)) * step, step, from, to);
  }

  /** The least of 1, 2 or 5 times a power of ten that reaches a size. */
  static double roundStep(double size) {
    double power = Math.pow(10, Math.floor(Math.log10(size)));
    double leading = size / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  private static boolean canShow(double value, boolean logarithmic) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  boolean canShow(double value) {
    return canShow(value, logarithmic);
  }

  double at(double value) {
    return from
        + (to - from) * ((logarithmic ? Math.log10(value) : value) - least) / (most - least);
  }

  /** The values to label. */
  double[] ticks() {
    return IntStream.rangeClosed(0, (int) Math.round((most - least) / step))
        .mapToDouble(i -> (Math.rint(least / step) + i) * step)
        .map(tick -> logarithmic ? Math.pow(10, tick) : tick)
        .toArray();
  }

  /**
   * The values to rule: the ticks, and the multiples between them that show a logarithmic scale.
   */
  double[] rulings() {
    if (!logarithmic || most - least > MOST_DECADES_WITH_MINOR_TICKS) {
      return ticks();
    }
    return Arrays.stream(ticks())
        .flatMap(decade -> IntStream.range(1, 10).mapToDouble(multiple -> multiple * decade))
        .limit(9 * Math.round(most - least) + 1)
        .toArray();
  }
}
