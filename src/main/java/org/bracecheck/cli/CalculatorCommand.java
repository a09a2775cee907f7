package org.bracecheck.cli;

import java.util.concurrent.Callable;
import org.bracecheck.exhibit.Calculation;
import org.bracecheck.report.Json;
import org.bracecheck.report.text.PlainText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A picocli command under {@code bracecheck calc}, found as a service. */
public abstract class CalculatorCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--json", description = "Print the results as JSON, and nothing else.")
  boolean json;

  protected abstract Calculation calculate();

  /** Writes whatever files were asked for, before anything is printed. */
  void publish(Calculation calculation) {}

  @Override
  public final Integer call() {
    Calculation calculation = calculate();
    publish(calculation);
    spec.commandLine()
        .getOut()
        .print(
            json
                ? Json.write(calculation.results())
                : calculation.title() + "\n\n" + PlainText.of(calculation.exhibits()));
    return ExitStatus.OK;
  }
}
