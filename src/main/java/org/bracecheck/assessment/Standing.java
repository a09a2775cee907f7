package org.bracecheck.assessment;

import org.bracecheck.model.Labelled;

/** How far a value or a rule can be trusted. */
public enum Standing implements Labelled {
  PUBLISHED("read in the publisher's own text"),
  SECONDARY("from somebody else's transcription, not compared with the publisher's text"),
  UNCONFIRMED("no source was at hand"),
  PROJECT("Bracecheck's own choice"),
  SUPPLIED("given by the user, and not verified");

  private final String meaning;

  Standing(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }
}
