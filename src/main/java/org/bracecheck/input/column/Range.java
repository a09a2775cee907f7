package org.bracecheck.input.column;

import org.bracecheck.calc.Numbers;
import org.bracecheck.input.sheet.Cell;

/** The numbers that are physically plausible, both ends included. It is not a design limit. */
public record Range(double min, double max, Unit unit, boolean whole) {
  boolean holds(double value) {
    return value >= min && value <= max && (!whole || value == Math.rint(value));
  }

  /** Such as "a number from 0.05 to 100 m". */
  public String describe() {
    return (whole ? "a whole number from " : "a number from ")
        + Cell.digits(min)
        + " to "
        + Numbers.withUnit(Cell.digits(max), unit.symbol());
  }
}
