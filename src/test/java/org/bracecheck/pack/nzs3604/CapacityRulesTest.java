package org.bracecheck.pack.nzs3604;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.testing.Draft;
import org.bracecheck.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityRulesTest {
  private static final String ALONG_WIND = "Ground, along, wind";
  private static final String LINE_A_WIND = "Ground, line A, wind";

  @ParameterizedTest
  @CsvSource({"455.9, PASS", "456, PASS", "456.1, FAIL"})
  void totalReachesDemand(double demandBu, Status status) {
    Draft draft = Draft.house().level("Ground", "wind_along: " + demandBu);
    Expect.compared(draft.finding("NZS-TOTAL", ALONG_WIND), status, 456, demandBu);
    Expect.compared(draft.finding("NZS-TOTAL", "Ground, across, wind"), Status.PASS, 456, 180);
  }

  @Test
  void aNarrowMissIsNotRoundedAway() {
    Draft draft = Draft.house().level("Ground", "wind_along: 456.004");
    Expect.said(draft.finding("NZS-TOTAL", ALONG_WIND), Status.FAIL, "456.004 BU", "Add 0.004 BU");
  }

  @Test
  void aTotalWithNoDemandIsUndetermined() {
    Draft draft = Draft.house().building("wind_zone: null");
    Expect.said(draft.finding("NZS-TOTAL", ALONG_WIND), Status.UNDETERMINED, "Wind zone");
    Expect.said(draft.finding("NZS-LINE-MIN", LINE_A_WIND), Status.UNDETERMINED, "Wind zone");
  }

  @Test
  void aDirectionWithNoLinesFails() {
    Draft draft = Draft.house();
    for (String line : List.of("A", "B")) {
      draft.remove("lines", "line", line).remove("walls", "line", line);
    }
    Expect.compared(draft.finding("NZS-TOTAL", ALONG_WIND), Status.FAIL, 0, 175);
  }

  @Test
  void aShortfallBesideAnUnknownSystemIsUndetermined() {
    Draft draft = Draft.house().wall("A1", "system: GS9-X");
    Expect.compared(draft.finding("NZS-TOTAL", ALONG_WIND), Status.PASS, 228, 175);
    Expect.compared(draft.finding("NZS-LINE-MIN", LINE_A_WIND), Status.UNDETERMINED, 0, 100);
    draft.level("Ground", "wind_along: 300");
    Expect.compared(draft.finding("NZS-TOTAL", ALONG_WIND), Status.UNDETERMINED, 228, 300);
    assertThat(draft.check().verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  /** GS2-NOM earns 50 BU/m. */
  @ParameterizedTest
  @CsvSource({"1.99, FAIL", "2, PASS", "2.01, PASS"})
  void everyLineNeedsAHundred(double lengthM, Status status) {
    Draft draft = Draft.house().wall("A1", "system: GS2-NOM, length: " + lengthM);
    Expect.compared(draft.finding("NZS-LINE-MIN", LINE_A_WIND), status, 50 * lengthM, 100);
    Expect.compared(draft.finding("NZS-LINE-MIN", "Ground, line B, wind"), Status.PASS, 228, 100);
  }

  @ParameterizedTest
  @CsvSource({"911, PASS", "912, PASS", "913, FAIL"})
  void aLineNeedsHalfItsShareOfTheDemand(double demandBu, Status status) {
    Draft draft = Draft.house().level("Ground", "wind_along: " + demandBu);
    Expect.compared(draft.finding("NZS-LINE-MIN", LINE_A_WIND), status, 228, demandBu / 4);
  }

  @ParameterizedTest
  @CsvSource({"15.1, PASS", "15.2, PASS", "15.3, FAIL"})
  void anExternalLineNeedsFifteenAMetre(double wallM, Status status) {
    Draft draft = Draft.house().line("A", "wall_length: " + wallM);
    Expect.compared(draft.finding("NZS-LINE-MIN", LINE_A_WIND), status, 228, 15 * wallM);
    draft.line("A", "external: false");
    Expect.compared(draft.finding("NZS-LINE-MIN", LINE_A_WIND), Status.PASS, 228, 100);
  }

  @ParameterizedTest
  @CsvSource({"wall_length, Wall length", "external, External"})
  void aLineWithABlankIsUndetermined(String key, String column) {
    Draft draft = Draft.house().line("A", key + ": null");
    Expect.said(draft.finding("NZS-LINE-MIN", LINE_A_WIND), Status.UNDETERMINED, column);
  }

  @Test
  void deckLinesHaveNoMinimum() {
    Finding finding = Decks.alone().finding("NZS-LINE-MIN", "Deck, line B, earthquake");
    assertThat(finding.status()).isEqualTo(Status.NOT_APPLICABLE);
  }

  @ParameterizedTest
  @CsvSource({"1, FAIL", "2, PASS", "3, PASS"})
  void fourPilesEachWay(int count, Status status) {
    Draft draft = Draft.piledHouse().wall("P1", "count: " + count);
    Expect.compared(draft.finding("NZS-PILE-COUNT", "Piles, along"), status, 2 + count, 4);
    Expect.compared(draft.finding("NZS-PILE-COUNT", "Piles, across"), Status.PASS, 6, 4);
  }

  @Test
  void onlyAnchorAndBracedPilesInAPiledSubfloorAreCounted() {
    Draft draft = Draft.piledHouse().wall("P1", "system: Cantilever pile");
    Expect.compared(draft.finding("NZS-PILE-COUNT", "Piles, along"), Status.FAIL, 2, 4);
    draft.wall("P1", "system: Anchor pile, count: null, length: 1");
    Expect.said(draft.finding("NZS-PILE-COUNT", "Piles, along"), Status.UNDETERMINED, "Count");
    Expect.unmatched(
        draft.wall("P1", "system: Foundation wall, length: 3, height: 1"), "NZS-PILE-COUNT");
    Expect.unmatched(Decks.alone(), "NZS-PILE-COUNT");
  }

  @ParameterizedTest
  @CsvSource({
    "174, null, UNDETERMINED",
    "175, null, PASS",
    "176, null, PASS",
    "174, An engineer's calculation, PASS",
    "176, An engineer's calculation, PASS"
  })
  void aLowerTypedDemandNeedsASource(double typedBu, String source, Status status) {
    Draft draft =
        Draft.house()
            .building("demand_source: " + source)
            .level("Ground", "wind_along: " + typedBu);
    assertThat(draft.findings("NZS-TYPED-DEMAND")).hasSize(1);
    Finding finding = draft.finding("NZS-TYPED-DEMAND", ALONG_WIND);
    Expect.compared(finding, status, typedBu, 175);
    assertThat(finding.message().contains("lower")).isEqualTo(typedBu < 175);
    assertThat(draft.check().notes().cautions()).hasSize(typedBu < 175 ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"null, UNDETERMINED", "An engineer's calculation, PASS"})
  void aTypedDemandBeyondTheTablesNeedsASource(String source, Status status) {
    Draft draft =
        Draft.house()
            .building("demand_source: " + source)
            .level("Ground", "apex_height: 7, wind_along: 400");
    assertThat(draft.findings("NZS-TYPED-DEMAND")).hasSize(1);
    Expect.said(draft.finding("NZS-TYPED-DEMAND", ALONG_WIND), status, "no figure", "400 BU");
    Expect.unmatched(Draft.house(), "NZS-TYPED-DEMAND");
  }
}
