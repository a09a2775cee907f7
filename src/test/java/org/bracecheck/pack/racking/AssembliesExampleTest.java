package org.bracecheck.pack.racking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.bracecheck.input.Tables;
import org.bracecheck.testing.ExampleWorkbook;
import org.junit.jupiter.api.Test;

/** The example workbook is made from CSV files, which can be reviewed as text. */
class AssembliesExampleTest {
  private static final Path SOURCE = Path.of("src/test/resources/examples/assemblies");

  @Test
  void passesWithOneWarningForItsUnblockedWall() throws IOException {
    Tables example = ExampleWorkbook.assertHolds("assemblies", Tables.read(SOURCE));

    Assessment assessment = new Checker(Options.DEFAULT).check(example.building());

    assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
    assertThat(assessment.findings())
        .filteredOn(finding -> finding.rule().id().equals("RACK-RATING"))
        .map(finding -> finding.subject().element() + " " + finding.status().label())
        .containsExactly("A1 pass", "A2 pass", "B1 pass", "M1 pass", "N1 fail");
  }
}
