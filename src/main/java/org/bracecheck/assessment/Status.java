package org.bracecheck.assessment;

import org.bracecheck.model.Labelled;

/** The outcome of one rule for one subject. */
public enum Status implements Labelled {
  PASS("pass"),
  FAIL("fail"),
  /** An input is missing, and the message names it. */
  UNDETERMINED("undetermined"),
  NOT_APPLICABLE("not-applicable");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
