package org.bracecheck.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.bracecheck.cli.Main;
import org.bracecheck.input.problem.OwnReportException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnReportTest {
  @Test
  void neverTakesAReportForInput(@TempDir Path folder) {
    PrintWriter quiet = new PrintWriter(new StringWriter());
    Main.run(
        quiet,
        quiet,
        "check",
        "examples/single-storey.xlsx",
        "--format",
        "html,xlsx,json",
        "--out",
        folder.toString());

    for (String format : List.of("html", "xlsx", "json")) {
      assertThatThrownBy(() -> Tables.read(folder.resolve("single-storey.report." + format)))
          .as(format)
          .isInstanceOf(OwnReportException.class);
    }
  }
}
