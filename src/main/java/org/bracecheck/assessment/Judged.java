package org.bracecheck.assessment;

/** A fact that a rule can make a finding about. */
public interface Judged {
  Subject subject();
}
