package org.bracecheck.calc.partition.stud;

import org.bracecheck.model.Labelled;

/** A way in which a thin-walled member buckles. */
public enum Mode implements Labelled {
  LOCAL,
  DISTORTIONAL,
  GLOBAL
}
