package org.bracecheck.pack.nzs3604;

import static org.bracecheck.pack.nzs3604.Nzs3604Pack.BU;

import java.util.ArrayList;
import java.util.List;
import org.bracecheck.assessment.Judged;
import org.bracecheck.assessment.Subject;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Working;
import org.bracecheck.calc.bracing.SheetBracing;
import org.bracecheck.engine.Limits;
import org.bracecheck.model.Action;
import org.bracecheck.model.Element;
import org.jspecify.annotations.Nullable;

/**
 * What the author says that an element earns under one action.
 *
 * @param computedAllowance the computed figure, with the tolerance on a claim
 * @param capAllowance what the element would earn at the cap, with a margin for rounding; null
 *     where no cap applies
 */
public record Claim(
    Subject subject,
    String column,
    Figure claimed,
    Figure computed,
    Figure computedAllowance,
    @Nullable Figure capAllowance)
    implements Judged {

  static List<Claim> among(List<RatedElement> elements, Limits limits) {
    List<Claim> claims = new ArrayList<>(0);
    for (RatedElement rated : elements) {
      if (rated.claimed()) {
        for (Action action : Action.values()) {
          if (rated.element().claimed(action) != null) {
            claims.add(of(rated, action, limits));
          }
        }
      }
    }
    return claims;
  }

  private static Claim of(RatedElement rated, Action action, Limits limits) {
    Element element = rated.element();
    String column = Element.claimColumn(action);
    Figure computed = rated.wall().capacity(action);
    return new Claim(
        rated.subject().under(action),
        column,
        Figure.cell(element.claimed(action), BU, element.origin(), column),
        computed,
        plus(computed, computed.known() ? tolerance(computed, limits) : 0),
        capAllowance(rated, computed, limits));
  }

  private static double tolerance(Figure computed, Limits limits) {
    double relative = computed.value() * limits.value("claim-tolerance-share") / 100;
    return Math.max(limits.value("claim-tolerance"), relative);
  }

  private static @Nullable Figure capAllowance(RatedElement rated, Figure computed, Limits limits) {
    SheetBracing sheet = rated.sheet();
    if (sheet != null) {
      return plus(sheet.earns(sheet.capBuPerM()), limits.value("cap-rounding"));
    }
    return rated.band() != null && !computed.known() ? computed : null;
  }

  private static Figure plus(Figure base, double marginBu) {
    if (!base.known()) {
      return base;
    }
    double bu = base.value() + marginBu;
    return Figure.from(
        bu,
        BU,
        () -> Working.step("Allowed = BU + margin", "{} + {}", bu, BU, base.value(), marginBu),
        base);
  }
}
