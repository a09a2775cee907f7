package org.bracecheck.cli;

import com.google.auto.service.AutoService;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@AutoService(Subcommand.class)
@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh: source <(bracecheck completion)")
public final class CompletionCommand implements Subcommand {
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(AutoComplete.bash("bracecheck", Main.commandLine()));
    return ExitStatus.OK;
  }
}
