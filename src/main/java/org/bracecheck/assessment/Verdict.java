package org.bracecheck.assessment;

import java.util.List;
import org.bracecheck.model.Labelled;

/** The outcome for a whole building. */
public enum Verdict implements Labelled {
  PASS,
  INCOMPLETE,
  FAIL;

  /** Only required rules count, and a failure outranks a missing input. */
  public static Verdict of(List<Finding> findings) {
    Verdict verdict = PASS;
    for (Finding finding : findings) {
      if (finding.blocksAPass()) {
        if (finding.status() == Status.FAIL) {
          return FAIL;
        }
        verdict = INCOMPLETE;
      }
    }
    return verdict;
  }
}
