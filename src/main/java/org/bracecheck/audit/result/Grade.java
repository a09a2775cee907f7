package org.bracecheck.audit.result;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.exhibit.Tone;
import org.bracecheck.model.Labelled;

/** A verdict, or the lack of one. Worst first. */
public enum Grade implements Labelled {
  FAIL(0, Tone.FAIL),
  UNREADABLE(1, Tone.WARNING),
  INCOMPLETE(2, Tone.UNDETERMINED),
  PASS(3, Tone.PASS);

  private final int rank;
  private final Tone tone;

  Grade(int rank, Tone tone) {
    this.rank = rank;
    this.tone = tone;
  }

  public static Grade of(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> FAIL;
      case INCOMPLETE -> INCOMPLETE;
      case PASS -> PASS;
    };
  }

  /** Its place in a ranking, from 0. */
  public int rank() {
    return rank;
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
