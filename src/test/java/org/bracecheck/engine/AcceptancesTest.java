package org.bracecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.exhibit.Section;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptancesTest {
  private static final Checker ACCEPTING = new Checker(new Options(false, true, null, null));

  /** Lines M and N are 6.4 m apart, where 6 m is allowed. */
  private static Draft wideBay(String figures) {
    return accept(
        Draft.house().line("N", "position: 6.4"), "NZS-LINE-SPACING", "ground, line m", figures);
  }

  private static Draft accept(Draft draft, String rule, String subject, String figures) {
    return draft.add(
        "accepted",
        "rule: %s, subject: '%s', reason: Producer statement, who: Council, %s"
            .formatted(rule, subject, figures));
  }

  private static void assertOutcome(Draft draft, Verdict verdict, String words) {
    Assessment assessment = ACCEPTING.check(draft.tables().building());
    assertThat(assessment.verdict()).isEqualTo(verdict);
    assertThat(String.join("\n", assessment.notes().cautions()))
        .contains("Producer statement", words);
  }

  @Test
  void anApplicantCannotPassTheirOwnBuilding() {
    Assessment assessment = wideBay("value: 6.4, limit: 6").check();
    assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(assessment.notes().cautions())
        .singleElement()
        .asString()
        .contains("without --accept");
  }

  @Test
  void anAcceptedFindingStaysVisibleAndFailed() {
    Assessment assessment = ACCEPTING.check(wideBay("value: 6.4, limit: 6").tables().building());
    assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
    assertThat(assessment.findings())
        .filteredOn(Finding::accepted)
        .extracting(Finding::status)
        .containsExactly(Status.FAIL);
    assertThat(assessment.sections())
        .extracting(Section::title)
        .contains("Accepted on other evidence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value: 6.5, limit: 6 | PASS | is counted",
        "value: 6.39, limit: 6 | FAIL | Value was 6.39, and is now 6.4 m",
        "value: 6.4, limit: 7.5 | FAIL | Limit was 7.5, and is now 6 m",
        "limit: 6 | FAIL | until its Value is filled in",
        "value: 6.4 | FAIL | until its Limit is filled in",
        "value: 6.4, limit: 6, status: undetermined | FAIL | now fails"
      })
  void itLapsesIfAFigureGetsWorse(String figures, Verdict verdict, String words) {
    assertOutcome(wideBay(figures), verdict, words);
  }

  /** The line needs 15 × 13.65 = 204.75 BU, which a report shows as 204.8, and it has 204. */
  @ParameterizedTest
  @CsvSource({
    "204, 204.8, PASS",
    "204, 204.75, PASS",
    "203, 210, PASS",
    "204.1, 204.8, FAIL",
    "204, 204.7, FAIL"
  })
  void lessIsWorseWhereAtLeastIsNeeded(double value, double limit, Verdict verdict) {
    Draft draft = Draft.house().line("A", "wall_length: 13.65");
    accept(
        draft,
        "NZS-LINE-MIN",
        "Ground, line A, earthquake",
        "value: %s, limit: %s".formatted(value, limit));
    assertOutcome(draft, verdict, "NZS-LINE-MIN");
  }

  @Test
  void blankingAnInputDoesNotKeepAnAcceptanceAlive() {
    Draft draft = Draft.house().level("Ground", "roof_pitch: null");
    assertOutcome(
        accept(draft, "NZS-SCOPE", "Ground", "value: 62, limit: 60"), Verdict.INCOMPLETE, "lapsed");
  }

  @Test
  void oneRowCoversOneOfSeveralThingsThatARuleJudges() {
    String figures = "value: 11, limit: 10";
    Draft tall = Draft.house().building("overall_height: 11");
    assertOutcome(
        accept(tall, "NZS-SCOPE", "Building", figures),
        Verdict.FAIL,
        "open for: Building, Overall height");
    assertOutcome(
        accept(tall, "NZS-SCOPE", "Building, Overall height", figures), Verdict.PASS, "is counted");
    assertOutcome(tall.building("snow_load: 3"), Verdict.FAIL, "is counted");
  }

  @ParameterizedTest
  @CsvSource({"fail, PASS", "undetermined, FAIL", "null, FAIL"})
  void aFailureWithNoFiguresMustBeAcceptedAsAFailure(String status, Verdict verdict) {
    Draft draft =
        Draft.house()
            .add("details", "detail: D, hold_down: none")
            .wall("A1", "system: BL1-H, detail: D");
    assertOutcome(
        accept(draft, "NZS-HOLD-DOWN", "Ground, line A, A1", "status: " + status),
        verdict,
        "Council");
  }
}
