package org.bracecheck.engine;

import java.util.Optional;
import org.bracecheck.assessment.Comparison;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Numbers;
import org.bracecheck.calc.Working;
import org.bracecheck.model.Acceptance;
import org.jspecify.annotations.Nullable;

/** Whether a finding is still the one that was accepted, or no worse. */
final class Lapse {
  private Lapse() {}

  /** Why an acceptance does not stand; empty if it does. */
  static Optional<String> of(Acceptance row, Finding finding) {
    Comparison now = finding.comparison();
    if (finding.status() == Status.FAIL) {
      if (row.status() == Acceptance.Status.UNDETERMINED) {
        return Optional.of("It has lapsed: the finding was undetermined, and now fails.");
      }
      if (row.status() == null && now == null) {
        return Optional.of("It is not counted until its Status says fail.");
      }
    }
    if (now == null) {
      return row.value() == null && row.limit() == null
          ? Optional.empty()
          : Optional.of("It has lapsed: the finding no longer has the figures that were accepted.");
    }
    boolean moreIsBetter = now.relation() == Comparison.Relation.AT_LEAST;
    return ofFigure("Value", row.value(), now.value(), moreIsBetter)
        .or(() -> ofFigure("Limit", row.limit(), now.limit(), !moreIsBetter));
  }

  private static Optional<String> ofFigure(
      String column, @Nullable Double accepted, Figure now, boolean moreIsBetter) {
    if (accepted == null) {
      return now.known()
          ? Optional.of(
              Working.fill(
                  "It is not counted until its {} is filled in. That is now {}.",
                  column,
                  now.value()))
          : Optional.empty();
    }
    boolean noWorse =
        now.known()
            && (wasCopied(accepted, now.value())
                || (moreIsBetter
                    ? Numbers.reaches(now.value(), accepted)
                    : Numbers.staysWithin(now.value(), accepted)));
    return noWorse
        ? Optional.empty()
        : Optional.of(
            Working.fill("It has lapsed: its {} was {}, and is now {}.", column, accepted, now));
  }

  /** Reviewers copy figures from a report, which rounds them. */
  private static boolean wasCopied(double accepted, double now) {
    return Double.parseDouble(Numbers.show(now)) == accepted;
  }
}
