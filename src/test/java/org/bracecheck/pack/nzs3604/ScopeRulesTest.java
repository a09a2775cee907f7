package org.bracecheck.pack.nzs3604;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.testing.Draft;
import org.bracecheck.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeRulesTest {

  private static Finding scope(Draft draft, String column) {
    return draft.findings("NZS-SCOPE").stream()
        .filter(finding -> column.equals(finding.column()))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theTestBuildingsPass() {
    assertThat(Stream.of(Draft.house(), Draft.piledHouse(), Decks.alone()))
        .allSatisfy(draft -> assertThat(draft.check().findings()).noneMatch(Finding::blocksAPass));
  }

  @ParameterizedTest
  @CsvSource({
    "overall_height, Overall height, 9.99, 10, PASS",
    "overall_height, Overall height, 10, 10, PASS",
    "overall_height, Overall height, 10.01, 10, FAIL",
    "floor_load, Floor load, 2.99, 3, PASS",
    "floor_load, Floor load, 3, 3, PASS",
    "floor_load, Floor load, 3.01, 3, FAIL",
    "snow_load, Snow load, 1.99, 2, PASS",
    "snow_load, Snow load, 2, 2, PASS",
    "snow_load, Snow load, 2.01, 2, FAIL"
  })
  void buildingLimits(String key, String column, double value, double limit, Status status) {
    Expect.compared(
        scope(Draft.house().building(key + ": " + value), column), status, value, limit);
  }

  @ParameterizedTest
  @CsvSource({"59.9, PASS", "60, PASS", "60.1, FAIL"})
  void roofPitch(double pitch, Status status) {
    Draft draft = Draft.house().level("Ground", "roof_pitch: " + pitch);
    Expect.compared(draft.finding("NZS-SCOPE", "Ground"), status, pitch, 60);
  }

  @ParameterizedTest
  @CsvSource({"2.99, PASS", "3, PASS", "3.01, FAIL"})
  void deckHeight(double heightM, Status status) {
    Draft draft = Decks.alone().level("Deck", "apex_height: " + heightM);
    Expect.compared(draft.finding("NZS-SCOPE", "Deck"), status, heightM, 3);
  }

  @ParameterizedTest
  @CsvSource({"Extra High, PASS, Extra High", "SED, FAIL, specific", "null, UNDETERMINED, blank"})
  void windZone(String zone, Status status, String words) {
    Draft draft = Draft.house().building("wind_zone: " + zone);
    assertThat(draft.findings("NZS-SCOPE"))
        .filteredOn(each -> "Wind zone".equals(each.column()))
        .hasSize(1);
    Expect.said(scope(draft, "Wind zone"), status, words);
  }

  @Test
  void theTallestApexCountsWhateverHeightIsTyped() {
    Draft draft = Draft.house().level("Ground", "apex_height: 10.5");
    Expect.compared(scope(draft, "Overall height"), Status.FAIL, 10.5, 10);
    Expect.compared(
        scope(draft.building("overall_height: 8"), "Overall height"), Status.FAIL, 10.5, 10);
  }

  @Test
  void blanksAreUndeterminedOrListed() {
    Draft draft = Draft.house().level("Ground", "apex_height: null, roof_pitch: null");
    Expect.said(scope(draft, "Overall height"), Status.UNDETERMINED, "Overall height");
    Expect.said(scope(draft, "Roof pitch"), Status.UNDETERMINED, "Roof pitch");
    Expect.compared(scope(draft, "Floor load"), Status.PASS, 2, 3);
    Expect.said(
        Decks.alone().level("Deck", "apex_height: null").finding("NZS-SCOPE", "Deck"),
        Status.UNDETERMINED,
        "Apex height");
    assertThat(String.join("\n", Draft.house().check().notes().assumptions()))
        .contains("Overall height is blank", "Snow load is blank", "Floor load is blank");
  }

  @Test
  void aTimberGroundFloorNeedsItsSubfloor() {
    assertThat(Draft.piledHouse().findings("NZS-SUBFLOOR")).hasSize(1);
    Expect.said(
        Draft.piledHouse().finding("NZS-SUBFLOOR", "Ground"), Status.PASS, "has a subfloor");
    Expect.said(
        Draft.house().level("Ground", "floor: timber").finding("NZS-SUBFLOOR", "Ground"),
        Status.UNDETERMINED,
        "Add a subfloor");
    Expect.said(
        Draft.house().level("Ground", "floor: null").finding("NZS-SUBFLOOR", "Ground"),
        Status.UNDETERMINED,
        "Floor",
        "blank");
    Expect.unmatched(Draft.house(), "NZS-SUBFLOOR");
    Expect.unmatched(Decks.alone(), "NZS-SUBFLOOR");
  }
}
