package org.bracecheck.calc;

import org.bracecheck.model.Labelled;

/** Writes the lines of a calculation: symbols, then numbers, then the result. */
public final class Working {
  private Working() {}

  /**
   * One line, such as {@code W1 = w L H = 0.4 × 1.2 × 2.4 = 1.152 kN}.
   *
   * @param numbers the formula again, with {@code {}} where each operand goes
   */
  public static String step(
      String symbols, String numbers, double result, String unit, Object... operands) {
    return symbols
        + " = "
        + fill(numbers, operands)
        + " = "
        + Numbers.withUnit(Numbers.show(result), unit);
  }

  /** Puts the operands, in order, in place of each {@code {}}. */
  public static String fill(String text, Object... operands) {
    StringBuilder filled = new StringBuilder();
    int from = 0;
    for (Object operand : operands) {
      int gap = text.indexOf("{}", from);
      if (gap < 0) {
        throw new IllegalArgumentException("More operands than gaps in: " + text);
      }
      filled.append(text, from, gap).append(show(operand));
      from = gap + 2;
    }
    return filled.append(text, from, text.length()).toString();
  }

  private static String show(Object operand) {
    if (operand instanceof Number number) {
      return Numbers.show(number.doubleValue());
    }
    return operand instanceof Labelled choice ? choice.label() : operand.toString();
  }
}
