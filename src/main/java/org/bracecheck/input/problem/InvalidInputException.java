package org.bracecheck.input.problem;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.bracecheck.model.UnusableInputException;

/** Every problem in one input. */
public class InvalidInputException extends UnusableInputException {
  private static final long serialVersionUID = 1L;

  private final List<Problem> problems;

  public InvalidInputException(String fileName, List<Problem> problems) {
    this(fileName, problems, List.of());
  }

  /** The warnings go in the message too: a misspelt column often explains a missing value. */
  InvalidInputException(String fileName, List<Problem> problems, Collection<String> warnings) {
    super(
        message(fileName, problems)
            + warnings.stream()
                .map(warning -> "\nWarning: " + warning)
                .collect(Collectors.joining()));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }

  private static String message(String fileName, List<Problem> problems) {
    if (problems.size() == 1) {
      return fileName + " cannot be used. " + problems.get(0);
    }
    StringBuilder message = new StringBuilder(fileName + " has " + problems.size() + " problems:");
    problems.forEach(problem -> message.append("\n  ").append(problem));
    return message.toString();
  }
}
