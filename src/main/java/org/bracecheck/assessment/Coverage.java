package org.bracecheck.assessment;

import java.util.List;
import org.bracecheck.model.Labelled;

/**
 * How much of one clause or topic a pack checks, so that nobody takes a pass for more.
 *
 * @param clause empty where no source gives a number
 * @param gap what is left unchecked
 */
public record Coverage(String clause, String topic, Extent extent, List<String> rules, String gap) {

  public enum Extent implements Labelled {
    FULLY,
    PARTLY,
    NOT_AT_ALL
  }

  /** The gap, as a line for a report. */
  public String describeGap() {
    return topic + (clause.isEmpty() ? "" : " (" + clause + ")") + ": " + gap;
  }
}
