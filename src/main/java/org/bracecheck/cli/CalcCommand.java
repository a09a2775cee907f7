package org.bracecheck.cli;

import com.google.auto.service.AutoService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The parent of every {@link CalculatorCommand}. */
@AutoService(Subcommand.class)
@Command(
    name = "calc",
    description = "Run one calculator, and show its working.",
    synopsisSubcommandLabel = "NAME",
    commandListHeading = "Calculators:%n")
public final class CalcCommand implements Subcommand {
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    throw new ParameterException(spec.commandLine(), "Name a calculator.");
  }
}
