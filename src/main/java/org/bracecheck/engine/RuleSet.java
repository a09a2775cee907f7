package org.bracecheck.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;

/** Compiled DRL, ready to be fired from any thread. */
final class RuleSet {
  private final Set<String> ruleNames = new TreeSet<>();
  private final Set<String> globals = new HashSet<>();
  private final KieSessionsPool sessions;

  RuleSet(KieBase base) {
    for (var drlPackage : base.getKiePackages()) {
      drlPackage.getRules().forEach(rule -> ruleNames.add(rule.getName()));
      drlPackage.getGlobalVariables().forEach(global -> globals.add(global.getName()));
    }
    // Sessions must stay thread-safe, or Drools shares each rule's arguments between them.
    sessions = base.newKieSessionsPool(1);
  }

  Set<String> ruleNames() {
    return Collections.unmodifiableSet(ruleNames);
  }

  void fire(Collection<?> facts, Judge judge, @Nullable Limits limits) {
    KieSession session = sessions.newKieSession();
    try {
      session.addEventListener(judge.listener());
      if (globals.contains("judge")) {
        session.setGlobal("judge", judge);
      }
      if (limits != null && globals.contains("limits")) {
        session.setGlobal("limits", limits);
      }
      facts.forEach(session::insert);
      session.fireAllRules();
    } finally {
      session.dispose();
    }
  }
}
