package org.bracecheck.pack.loadpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.cli.Run;
import org.bracecheck.input.Tables;
import org.bracecheck.testing.Draft;
import org.bracecheck.testing.ExampleWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PiledExampleTest {
  private static final Path EXAMPLE = Path.of("examples/piled.xlsx");
  private static final Path SOURCE = Path.of("src/test/resources/examples/piled.yaml");

  @Test
  void theWorkbookHoldsItsSource() throws IOException {
    ExampleWorkbook.assertHolds("piled", Tables.read(SOURCE));
  }

  @Test
  void itPassesWithAWarningOfNailedBlocking() throws IOException {
    Assessment assessment = Draft.of(Files.readString(SOURCE)).check();

    assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
    assertThat(assessment.findings())
        .filteredOn(Finding::isOpen)
        .extracting(
            each -> each.rule().id(),
            each -> each.subject().element(),
            Finding::value,
            Finding::limit)
        .containsExactly(
            tuple("LP-BLOCKING", "A2", 105.0, 100.0), tuple("LP-DETAIL-3", "A2", 0.0, 6.0));
  }

  @Test
  void theRemedyPassesAStrictCheck(@TempDir Path folder) throws IOException {
    Tables mended =
        Tables.read(EXAMPLE).withWallCell("Ground", "A", "A2", "Detail", "Tied blocking");
    Path file = Files.write(folder.resolve("mended.xlsx"), mended.toXlsx());

    assertThat(Run.of("check", EXAMPLE, "--json", "--strict").status()).isEqualTo(1);
    assertThat(Run.of("check", file, "--json", "--strict").status()).isZero();
  }
}
