package org.bracecheck.pack.nzs3604;

import static java.util.Objects.requireNonNull;

import org.bracecheck.calc.CalculationException;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.bracing.SheetBracing;
import org.bracecheck.calc.loadpath.Reactions;
import org.bracecheck.engine.Review;
import org.bracecheck.model.Detail;
import org.bracecheck.model.Element;
import org.bracecheck.model.EndRestraint;
import org.bracecheck.model.SystemBand;
import org.jspecify.annotations.Nullable;

/** Sets up a wall's reactions from its detail, listing each default that stands in for a blank. */
final class WallReactions {
  private WallReactions() {}

  static Reactions of(Element element, SheetBracing sheet, SystemBand band, Review review) {
    double lengthM = requireNonNull(element.lengthM());
    Detail detail = element.detail();
    double setBackM = setBackM(detail, review);
    if (setBackM >= lengthM) {
      throw new CalculationException(
          "{} is {} m, which leaves no lever arm for an anchor {} m in from the end.{}",
          element.origin().name("Length"),
          lengthM,
          setBackM,
          detail == null ? "" : " Check " + detail.origin().name("Hold-down offset") + ".");
    }
    return new Reactions(
        lengthM,
        sheet.heightM(),
        sheet.reliedOnBuPerM(Math.max(band.windBuPerM(), band.earthquakeBuPerM())),
        lengthM - setBackM,
        review.limits().value("wall-weight"),
        gravityKn(detail, review),
        endRestraintKn(detail, review));
  }

  /** L − D: how much shorter the lever arm is than the wall. */
  private static double setBackM(@Nullable Detail detail, Review review) {
    if (detail != null && detail.holdDown() == Detail.HoldDown.STRAP) {
      return 0;
    }
    Double offsetMm = detail == null ? null : detail.holdDownOffsetMm();
    if (offsetMm != null) {
      return offsetMm / 1000 + review.limits().value("toe-allowance");
    }
    Figure setBack = review.limits().get("default-anchor-set-back");
    review.assume(
        "Where no detail gives a Hold-down offset, a wall's lever arm is its length less {}.",
        setBack);
    return setBack.value();
  }

  private static double gravityKn(@Nullable Detail detail, Review review) {
    Double gravityKn = detail == null ? null : detail.gravityLoadKn();
    if (gravityKn == null) {
      review.assume("Where no detail gives a Gravity load, none helps to hold a wall down.");
      return 0;
    }
    return gravityKn;
  }

  private static double endRestraintKn(@Nullable Detail detail, Review review) {
    EndRestraint restraint = detail == null ? null : detail.endRestraint();
    if (restraint instanceof EndRestraint.Force force) {
      return force.kn();
    }
    if (restraint instanceof EndRestraint.Kind kind) {
      return review.limits().value("end-restraint-" + kind.label());
    }
    Figure continuous = review.limits().get("end-restraint-continuous");
    review.assume(
        "Where no detail gives an End restraint, a wall is taken to continue past its ends, which"
            + " holds them down with {}. Beside an opening or at a free end, uplift is greater.",
        continuous);
    return continuous.value();
  }
}
