package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/** The user gave something that cannot be used. The message says what, where, and what to do. */
public class UnusableInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnusableInputException(String message) {
    super(message);
  }

  public UnusableInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The problem itself or its first cause of this kind, since a rule's arrives wrapped. */
  public static @Nullable UnusableInputException behind(Throwable problem) {
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnusableInputException unusable) {
        return unusable;
      }
    }
    return null;
  }
}
