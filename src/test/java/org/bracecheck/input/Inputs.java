package org.bracecheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.bracecheck.input.problem.InvalidInputException;
import org.bracecheck.input.problem.Problem;
import org.bracecheck.model.Element;

/** Inputs for the reader's tests, and what is compared of them. */
final class Inputs {
  static final Path CASES = Path.of("src/test/resources/cases");

  private Inputs() {}

  static Tables house() {
    return Tables.read(CASES.resolve("single-storey"));
  }

  /** Every value without its address, in input order. */
  static List<String> values(Tables tables, String... without) {
    return tables.values().stream()
        .filter(value -> !List.of(without).contains(value.column()))
        .map(value -> value.table() + value.key() + " " + value.column() + "=" + value.text())
        .toList();
  }

  static List<Element> elements(Tables tables) {
    return tables.building().levels().stream()
        .flatMap(level -> level.lines().stream())
        .flatMap(line -> line.elements().stream())
        .toList();
  }

  static List<Problem> problems(Runnable reading) {
    try {
      reading.run();
    } catch (InvalidInputException e) {
      return e.problems();
    }
    throw new AssertionError("The input was accepted");
  }

  /** The one problem, as it is shown. */
  static String problem(Runnable reading) {
    List<Problem> problems = problems(reading);
    assertThat(problems).hasSize(1);
    return problems.get(0).toString();
  }
}
