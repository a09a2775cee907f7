package org.bracecheck.advice;

import org.bracecheck.advice.review.ReviewerSections;
import org.bracecheck.advice.suggest.Suggester;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.engine.Checker;
import org.bracecheck.input.Tables;

/** Adds to a report what its readers will want next: the fix, and the reviewer's questions. */
public final class Adviser {
  private final Suggester suggester;

  public Adviser(Checker checker) {
    this.suggester = new Suggester(checker);
  }

  public Assessment advise(Tables tables, Assessment assessment) {
    return ReviewerSections.addTo(suggester.advising(tables, assessment));
  }
}
