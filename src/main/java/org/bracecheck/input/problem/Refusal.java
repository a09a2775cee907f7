package org.bracecheck.input.problem;

/** Stops the reading of a cell or a file. Whoever catches it knows the address. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String found;
  private final String expected;

  public Refusal(String found, String expected) {
    super(null, null, false, false);
    this.found = found;
    this.expected = expected;
  }

  public Problem at(String address) {
    return new Problem(address, found, expected);
  }
}
