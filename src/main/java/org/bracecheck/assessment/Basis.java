package org.bracecheck.assessment;

import org.bracecheck.model.Labelled;

/** Whether the standard demands a rule, or research recommends it. */
public enum Basis implements Labelled {
  REQUIRED,
  ADVISORY
}
