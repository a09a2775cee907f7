package org.bracecheck.exhibit;

import java.util.List;
import java.util.function.Supplier;

/**
 * A titled run of exhibits, built only if a report is written.
 *
 * @param place where it stands in a building's report
 */
public record Section(String title, Place place, Supplier<List<Exhibit>> exhibits) {
  public enum Place {
    AFTER_VERDICT,
    AFTER_DEMAND,
    AFTER_SCHEDULE
  }
}
