package org.bracecheck.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import org.bracecheck.advice.review.RequestForInformation;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.input.Tables;
import org.bracecheck.report.text.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@AutoService(Subcommand.class)
@Command(
    name = "rfi",
    description = "Print a numbered request for information, ready to paste into a letter.")
public final class RfiCommand implements Subcommand {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "INPUT", description = "The building, as for check.")
  Path input;

  @Mixin CheckingOptions checking;

  @Override
  public Integer call() {
    Assessment assessment = checking.checker().check(Tables.read(input).building());
    List<String> items = RequestForInformation.items(assessment);
    // Unwrapped, so that a word processor can flow each item as one paragraph.
    String text =
        items.isEmpty()
            ? "There is nothing to ask."
            : "Request for information: "
                + assessment.building().job().name()
                + "\n\n"
                + String.join("\n\n", items);
    spec.commandLine().getOut().print(PlainText.printable(text) + "\n");
    return ExitStatus.of(assessment.verdict());
  }
}
