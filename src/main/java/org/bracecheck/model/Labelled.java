package org.bracecheck.model;

import java.util.Locale;

/** A choice that users read and type by its label. */
public interface Labelled {
  String name();

  /** The constant's name in lower-case words, unless the choice has a spelling of its own. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
