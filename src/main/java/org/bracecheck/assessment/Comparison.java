package org.bracecheck.assessment;

import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Numbers;
import org.bracecheck.model.Labelled;

/** A value set against its limit. Either may be unknown. */
public record Comparison(Figure value, Relation relation, Figure limit) {

  public enum Relation implements Labelled {
    AT_LEAST,
    AT_MOST
  }

  public boolean known() {
    return value.known() && limit.known();
  }

  /** Ask {@link #known} first. */
  public boolean holds() {
    return relation == Relation.AT_LEAST
        ? Numbers.reaches(value.value(), limit.value())
        : Numbers.staysWithin(value.value(), limit.value());
  }

  /** How far the value is on the wrong side of its limit; negative where there is some to spare. */
  public double shortfall() {
    double excess = value.value() - limit.value();
    return relation == Relation.AT_LEAST ? -excess : excess;
  }

  public String unit() {
    return value.unit();
  }

  /** The value with its unit, never rounded so as to look equal to a limit that it misses. */
  public String shownValue() {
    return shown(value, limit);
  }

  public String shownLimit() {
    return shown(limit, value);
  }

  private String shown(Figure figure, Figure other) {
    return known()
        ? Numbers.withUnit(Numbers.showApartFrom(figure.value(), other.value()), figure.unit())
        : figure.toString();
  }
}
