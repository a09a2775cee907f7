package org.bracecheck.cli;

import org.bracecheck.assessment.Verdict;

/** What the process tells a script. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int FAIL = 1;
  public static final int UNUSABLE = 2;
  public static final int INCOMPLETE = 3;

  private ExitStatus() {}

  public static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> OK;
      case FAIL -> FAIL;
      case INCOMPLETE -> INCOMPLETE;
    };
  }
}
