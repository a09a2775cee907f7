package org.bracecheck.audit;

import java.util.List;
import org.bracecheck.audit.find.Input;
import org.bracecheck.audit.portfolio.Portfolio;
import org.bracecheck.audit.result.JsonCodec;
import org.bracecheck.audit.result.Lines;
import org.bracecheck.audit.result.Outcome;
import org.bracecheck.audit.result.Results;
import org.bracecheck.engine.Checker;
import org.bracecheck.input.Tables;

/** An audit of files that are held in memory. It writes nothing. */
public final class HeldAudit {
  private HeldAudit() {}

  /** Every file gets a row, whatever is wrong with it. */
  public static Portfolio of(List<Input.Held> inputs, Checker checker) {
    Results.Builder results = new Results.Builder(Lines.inMemory(), Lines.inMemory());
    for (Input.Held input : inputs) {
      Outcome outcome = examine(input, checker);
      results.add(outcome, JsonCodec.OUTCOME.write(outcome));
    }
    return Portfolio.of(results.build(), List.of(), checker);
  }

  private static Outcome examine(Input.Held input, Checker checker) {
    try {
      Tables tables = Tables.read(input.fileName(), input.content());
      return Outcome.of(input, null, checker.check(tables.building()), null);
    } catch (RuntimeException e) {
      return Outcome.unreadable(input, Examiner.explain(e));
    }
  }
}
