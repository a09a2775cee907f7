package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/**
 * A finding that a reviewer accepted on other evidence, with its figures as they then stood.
 *
 * @param subject as reports label it, such as {@code Ground, line A, wind}
 * @param status the finding's status when it was accepted
 */
public record Acceptance(
    String rule,
    String subject,
    @Nullable Status status,
    @Nullable Double value,
    @Nullable Double limit,
    String reason,
    String who,
    Origin origin) {

  public enum Status implements Labelled {
    FAIL,
    UNDETERMINED
  }
}
