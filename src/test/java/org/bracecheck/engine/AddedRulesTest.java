package org.bracecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Basis;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.model.UnusableInputException;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddedRulesTest {
  private static final String HEAD =
      """
      package council;
      import org.bracecheck.assessment.Wall;
      global org.bracecheck.engine.Judge judge;
      """;

  @TempDir Path folder;

  private static Checker checker(Path rules) {
    return new Checker(new Options(false, false, null, rules));
  }

  private Checker checkerOf(String drl) throws IOException {
    Files.writeString(folder.resolve("own.drl"), HEAD + drl);
    return checker(folder);
  }

  @Test
  void theExampleAddsFindingsThatCount() {
    Checker checker = checker(Path.of("examples/council-rules"));
    Assessment assessment =
        checker.check(
            Draft.house().wall("A1", "angle: 50").wall("B1", "angle: 45").tables().building());
    assertThat(assessment.findings())
        .filteredOn(finding -> finding.rule().pack().equals("added") && finding.isOpen())
        .extracting(
            finding -> finding.rule().id(), finding -> finding.subject().label(), Finding::basis)
        .containsExactly(tuple("LOCAL-ANGLE", "Ground, line A, A1", Basis.REQUIRED));
    assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(assessment.settings().addedRules()).containsExactly("council-rules/local.drl");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"NZS-TOTAL\"", "\"nzs-total: relaxed\"", "\"OWN\" when then end\nrule \"OWN\""})
  void aRepeatedIdIsRefused(String name) {
    assertThatThrownBy(() -> checkerOf("rule " + name + " when then end"))
        .isInstanceOf(UnusableInputException.class)
        .hasMessageContaining("is repeated");
  }

  @Test
  void anIdInTwoFilesIsRefused() throws IOException {
    Files.writeString(folder.resolve("other.drl"), HEAD + "rule \"OWN: one\" when then end");
    assertThatThrownBy(() -> checkerOf("rule \"OWN: two\" when then end"))
        .hasMessageContainingAll("OWN is repeated", "other.drl", "own.drl");
  }

  @Test
  void aMistakeInTheDrlIsExplained() {
    assertThatThrownBy(() -> checkerOf("rule \"OWN\" when Wall(colour == 1) then end"))
        .isInstanceOf(UnusableInputException.class)
        .hasMessageContainingAll("do not compile", "colour");
  }

  @Test
  void aFindingThatIsNeverConcludedStopsTheCheck() throws IOException {
    Checker checker =
        checkerOf(
            "rule \"OWN\" when $w : Wall() then judge.on($w).require(\"It\", $w.wind()).atLeast(999); end");
    assertThatThrownBy(() -> checker.check(Draft.house().tables().building()))
        .isInstanceOf(UnusableInputException.class)
        .hasMessageContaining("never concludes");
  }

  /** Sessions are pooled, so a broken one would otherwise skip rules for the next building. */
  @Test
  void aRuleThatThrowsSpoilsNoLaterCheck() throws IOException {
    Checker checker =
        checkerOf(
            "rule \"OWN\" when $w : Wall(element.name == \"A1\") then judge.on($w).fail($w.element().angleDeg().toString()); end");
    assertThatThrownBy(() -> checker.check(Draft.house().tables().building()))
        .hasMessageContaining("stopped with an error");

    assertThat(checker.check(Draft.house().wall("A1", "angle: 0").tables().building()).findings())
        .filteredOn(Finding::blocksAPass)
        .extracting(finding -> finding.rule().id())
        .containsExactly("OWN");
  }
}
