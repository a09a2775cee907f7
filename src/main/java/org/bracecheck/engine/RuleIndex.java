package org.bracecheck.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bracecheck.assessment.Rule;

/** Finds a DRL rule's catalogue entry by its name. */
final class RuleIndex {
  private final List<Rule> rules;
  private final List<String> ids;
  private final Map<String, Integer> positions = new ConcurrentHashMap<>();

  RuleIndex(List<Rule> rules) {
    this.rules = rules;
    this.ids = rules.stream().map(Rule::id).toList();
  }

  List<Rule> rules() {
    return rules;
  }

  int positionOf(String drlRuleName) {
    Integer position = positions.get(drlRuleName);
    if (position == null) {
      position = ids.indexOf(Catalogue.idOf(drlRuleName));
      if (position < 0) {
        throw new IllegalStateException("The catalogue has no entry for " + drlRuleName);
      }
      positions.put(drlRuleName, position);
    }
    return position;
  }
}
