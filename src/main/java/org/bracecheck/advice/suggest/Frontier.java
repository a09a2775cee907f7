package org.bracecheck.advice.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plans of which none is beaten by another that costs no more and gains as much, cheapest first.
 *
 * @param complete false where some such plans were dropped to bound the effort
 */
record Frontier(List<Plan> plans, boolean complete) {
  private static final int MOST_PLANS = 1500;

  static Frontier empty(int measures) {
    return new Frontier(List.of(Plan.empty(measures)), true);
  }

  /** Of plans that are as good as each other, the first is kept. */
  static Frontier of(List<Plan> plans) {
    List<Plan> sorted = new ArrayList<>(plans);
    sorted.sort(Comparator.comparing(Plan::cost));
    List<Plan> kept = new ArrayList<>();
    Amounts most = null;
    for (Plan plan : sorted) {
      if (most == null || !most.covers(plan.gains()) || !isBeaten(plan, kept)) {
        dropBeatenEquals(plan, kept);
        kept.add(plan);
        most = most == null ? plan.gains() : most.atLeast(plan.gains());
      }
    }
    return new Frontier(kept, true);
  }

  private static boolean isBeaten(Plan plan, List<Plan> cheaper) {
    for (int i = cheaper.size() - 1; i >= 0; i--) {
      if (cheaper.get(i).gains().covers(plan.gains())) {
        return true;
      }
    }
    return false;
  }

  private static void dropBeatenEquals(Plan plan, List<Plan> kept) {
    for (int i = kept.size() - 1; i >= 0 && kept.get(i).cost().equals(plan.cost()); i--) {
      if (plan.gains().covers(kept.get(i).gains())) {
        kept.remove(i);
      }
    }
  }

  /** The best ways to take one plan from each of two frontiers. */
  Frontier and(Frontier other, Amounts enough) {
    List<Plan> pairs = new ArrayList<>();
    for (Plan theirs : other.plans) {
      for (Plan ours : plans) {
        Plan pair = ours.and(theirs, enough);
        pairs.add(pair);
        if (pair.gains().covers(enough)) {
          break;
        }
      }
    }
    List<Plan> best = of(pairs).plans();
    boolean fits = best.size() <= MOST_PLANS;
    return new Frontier(fits ? best : thinned(best), fits && complete && other.complete);
  }

  /** An even sample that keeps the cheapest plan and the dearest. */
  private static List<Plan> thinned(List<Plan> plans) {
    return IntStream.range(0, MOST_PLANS)
        .mapToObj(i -> plans.get((int) ((long) i * (plans.size() - 1) / (MOST_PLANS - 1))))
        .toList();
  }

  Frontier reaching(Amounts least) {
    return new Frontier(
        plans.stream().filter(plan -> plan.gains().covers(least)).toList(), complete);
  }
}
