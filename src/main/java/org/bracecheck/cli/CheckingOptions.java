package org.bracecheck.cli;

import java.nio.file.Path;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs the rules. */
public final class CheckingOptions {

  @Option(names = "--strict", description = "Treat advisory rules as required.")
  boolean strict;

  @Option(names = "--accept", description = "Count the findings that the Accepted table accepts.")
  boolean accept;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "CSV files that replace the shipped tables of the same name.")
  @Nullable Path dataFolder;

  @Option(names = "--rules", paramLabel = "DIR", description = "DRL files of further rules.")
  @Nullable Path rulesFolder;

  public Options options() {
    return new Options(strict, accept, dataFolder, rulesFolder);
  }

  public Checker checker() {
    return new Checker(options());
  }
}
