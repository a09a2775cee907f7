package org.bracecheck.model;

/** How much the construction next to a wall holds its end down: a force, or a kind of end. */
public sealed interface EndRestraint {
  record Force(double kn) implements EndRestraint {}

  enum Kind implements EndRestraint, Labelled {
    CONTINUOUS,
    OPENING,
    FREE
  }
}
