package org.bracecheck.calc;

import org.bracecheck.model.UnusableInputException;

/** The inputs describe something impossible, or a solver did not converge on them. */
public final class CalculationException extends UnusableInputException {
  private static final long serialVersionUID = 1L;

  /** The message has a {@code {}} for each operand. */
  public CalculationException(String message, Object... operands) {
    super(Working.fill(message, operands));
  }

  /** Refuses a size, strength or stiffness that is not a finite number above zero. */
  public static void requirePositive(String name, double value) {
    if (!Double.isFinite(value) || value <= 0) {
      throw new CalculationException("The {} must be above 0, but is {}.", name, value);
    }
  }

  /** Refuses a load or an offset that is not a finite number of zero or more. */
  public static void requireNotNegative(String name, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new CalculationException("The {} must be 0 or more, but is {}.", name, value);
    }
  }
}
