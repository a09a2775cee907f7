package org.bracecheck.input.problem;

import java.io.Serializable;

/** One reason that an input cannot be used: where it is, what is there and what should be. */
public record Problem(String address, String found, String expected) implements Serializable {
  @Override
  public String toString() {
    return (address.isEmpty() ? "Found " : address + ": found ")
        + found
        + "; expected "
        + expected
        + ".";
  }
}
