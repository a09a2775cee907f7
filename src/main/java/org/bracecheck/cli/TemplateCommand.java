package org.bracecheck.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import org.bracecheck.advice.SystemNames;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.bracecheck.input.Tables;
import org.bracecheck.model.Code;
import org.bracecheck.model.UnusableInputException;
import org.bracecheck.report.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@AutoService(Subcommand.class)
@Command(name = "template", description = "Write a blank workbook to fill in.")
public final class TemplateCommand implements Subcommand {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE.xlsx", description = "The workbook to write. It must not exist.")
  Path file;

  @Option(
      names = "--code",
      paramLabel = "CODE",
      description = "The standard: \"NZS 3604\" (the default) or \"CSA O86\".")
  String code = Code.NZS_3604.label();

  @Override
  public Integer call() {
    Code standard = Tables.codeNamed(code);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new UnusableInputException(
          "The template is a workbook: give a name that ends in .xlsx.");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new UnusableInputException(
          file + " already exists, and will not be overwritten. Choose another name.");
    }
    SystemNames systems = new SystemNames(new Checker(Options.DEFAULT));
    OutputFile.write(file, Tables.template(standard, systems.shipped(standard)));
    spec.commandLine()
        .getErr()
        .println("Wrote " + file + ", a blank workbook for " + standard.label() + ".");
    return ExitStatus.OK;
  }
}
