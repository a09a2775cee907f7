package org.bracecheck.model;

/** The user gave something that cannot be used. The message says what, where, and what to do. */
public class UnusableInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnusableInputException(String message) {
    super(message);
  }

  public UnusableInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
