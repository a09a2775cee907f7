package org.bracecheck.pack.csao86;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.cli.Run;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.bracecheck.input.Tables;
import org.bracecheck.testing.Draft;
import org.bracecheck.testing.ExampleWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsaExamplesTest {

  private static Draft duplex() throws IOException {
    return Draft.of(Files.readString(Path.of("src/test/resources/examples/csa-passing.yaml")));
  }

  private static Assessment checkWorkbook(String name, Draft source) throws IOException {
    Tables workbook = ExampleWorkbook.assertHolds(name, source.tables());
    return new Checker(Options.DEFAULT).check(workbook.building());
  }

  @Test
  void thePassingExampleHasNotEvenAWarning() throws IOException {
    assertThat(checkWorkbook("csa-passing", duplex()).findings())
        .isNotEmpty()
        .noneMatch(Finding::isOpen);
  }

  @Test
  void theFailingExampleLeansOnGypsumOnceItsWoodIsCutBack() throws IOException {
    Draft draft = duplex().building("name: Two-storey duplex with wider windows");
    ((ObjectNode) draft.tree().at("/walls/1")).put("length", 0.6).put("start", 11.4);
    ((ObjectNode) draft.tree().at("/walls/5")).put("hold_downs", "end");

    assertThat(checkWorkbook("csa-failing", draft).findings())
        .filteredOn(Finding::blocksAPass)
        .extracting(each -> each.rule().id() + " " + each.subject().label())
        .containsExactly(
            "CSA-STOREY-SHEAR Main, along, wind",
            "CSA-STOREY-SHEAR Main, along, earthquake",
            "CSA-GYPSUM-SHARE Main, along, wind",
            "CSA-GYPSUM-SHARE Main, along, earthquake",
            "CSA-ASPECT Main, line A, A2");
  }

  @Test
  void aCanadianReportSpeaksItsOwnWords(@TempDir Path folder) throws IOException {
    Run.of("check", "examples/csa-failing.xlsx", "--format", "html", "--out", folder);

    assertThat(Files.readString(folder.resolve("csa-failing.report.html")))
        .contains(
            "Wood and gypsum",
            "kN of wood",
            "Hold-down force",
            "Segment",
            "Storey shear",
            "unknown edition")
        .doesNotContain("NZS")
        .doesNotContainPattern("\\bBU\\b|[Bb]racing (line|report|schedule)");
  }
}
