package org.bracecheck.audit.result;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.exhibit.Tone;
import org.bracecheck.model.Labelled;

/** A verdict, or the lack of one. Worst first. */
public enum Grade implements Labelled {
  FAIL(Tone.FAIL),
  UNREADABLE(Tone.WARNING),
  INCOMPLETE(Tone.UNDETERMINED),
  PASS(Tone.PASS);

  private final Tone tone;

  Grade(Tone tone) {
    this.tone = tone;
  }

  public static Grade of(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> FAIL;
      case INCOMPLETE -> INCOMPLETE;
      case PASS -> PASS;
    };
  }

  public Tone tone() {
    return tone;
  }

  @JsonValue
  @Override
  public String label() {
    return Labelled.super.label();
  }
}
