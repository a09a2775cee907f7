package org.bracecheck.cli;

import java.io.IOException;
import org.bracecheck.testing.GeneratedPage;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

class CommandReferenceTest {
  private static final String OPENING =
      """
      # Commands

      This page is generated from the commands' own help. In a clone or an unpacked release, run
      `./bracecheck`; on Windows, `bracecheck.cmd`.

      | Exit status | Meaning |
      |---|---|
      | 0 | Pass |
      | 1 | Fail |
      | 2 | Unusable input or wrong usage. There is no verdict |
      | 3 | Incomplete: nothing fails, but a required rule lacks an input |

      Results go to standard output, in UTF-8. Progress, errors and the names of written files go to
      standard error. `JAVA_HOME` chooses the Java, and `JAVA_OPTS` gives it options such as `-Xmx2g`.
      """;

  @Test
  void theManualIsInStep() throws IOException {
    StringBuilder page = new StringBuilder(OPENING);
    Main.commandLine().getSubcommands().values().forEach(command -> describe(command, page));
    GeneratedPage.assertCurrent("docs/commands.md", page.toString());
  }

  private static void describe(CommandLine command, StringBuilder page) {
    String name = command.getCommandSpec().qualifiedName().replace("bracecheck ", "");
    String usage = command.getUsageMessage(Ansi.OFF).replace(System.lineSeparator(), "\n");
    page.append("\n## ").append(name).append("\n\n```text\n").append(usage).append("```\n");
    command.getSubcommands().values().forEach(child -> describe(child, page));
  }
}
