package org.bracecheck.pack.csao86;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracecheck.pack.csao86.Drafts.ALONG;
import static org.bracecheck.pack.csao86.Drafts.WIND;
import static org.bracecheck.pack.csao86.Drafts.assertUndetermined;
import static org.bracecheck.pack.csao86.Drafts.gypsum;
import static org.bracecheck.pack.csao86.Drafts.shed;
import static org.bracecheck.pack.csao86.Drafts.storeys;
import static org.bracecheck.pack.csao86.Drafts.withoutGypsum;
import static org.bracecheck.testing.Expect.compared;

import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreyRulesTest {
  private static final String SHEAR = "CSA-STOREY-SHEAR";
  private static final String SHARE = "CSA-GYPSUM-SHARE";

  /** Wood gives 20 kN and gypsum 4. */
  @ParameterizedTest
  @CsvSource({"2, PASS, 21.6", "23.9, PASS, 24", "24, PASS, 24", "24.1, FAIL, 24"})
  void theResistanceMustReachTheShear(double shearKn, Status status, double resistanceKn) {
    compared(
        shed().level("S1", "wind_along: " + shearKn).finding(SHEAR, WIND),
        status,
        resistanceKn,
        shearKn);
  }

  @ParameterizedTest
  @CsvSource({"wind, along", "wind, across", "earthquake, along", "earthquake, across"})
  void eachDirectionAndActionIsCheckedAlone(String action, String direction) {
    assertThat(shed().level("S1", action + "_" + direction + ": 30").findings(SHEAR))
        .filteredOn(Finding::isOpen)
        .extracting(each -> each.subject().label())
        .containsExactly("S1, " + direction + ", " + action);
  }

  /** Each segment earns 19.2 kN with its lifting end held down, and half that without. */
  @ParameterizedTest
  @CsvSource({
    "both, both, 38.4",
    "start, both, 28.8",
    "end, both, 28.8",
    "start, end, 28.8",
    "start, start, 19.2",
    "null, null, 19.2"
  })
  void aStoreyIsReportedInItsWeakerSense(String a, String b, double resistanceKn) {
    Draft draft =
        shed()
            .wall("A1", "length: 3.2, hold_downs: " + a)
            .wall("B1", "length: 3.2, hold_downs: " + b);

    compared(draft.finding(SHEAR, WIND), Status.PASS, resistanceKn, 10);
  }

  /** Against 100 kN, with gypsum to spare, the wood is set to leave each share in turn. */
  @ParameterizedTest
  @CsvSource({"1, 1, 80", "1, 2, 60", "2, 2, 80", "1, 3, 40", "2, 3, 60", "3, 3, 80"})
  void eachCellOfTheShareTableHoldsOnBothSides(int storey, int count, double allowed) {
    for (double over : new double[] {-0.1, 0, 0.1}) {
      double woodKn = 100 - allowed - over;
      Draft draft =
          storeys(count)
              .level("S" + storey, "wind_along: 100")
              .set("systems", "system", "GB", "resistance: 25")
              .set("systems", "system", "OSB", "resistance: " + woodKn / 4);
      String subject = "S" + storey + ", along, wind";
      Status status = over > 0 ? Status.FAIL : Status.PASS;

      compared(draft.finding(SHARE, subject), status, allowed + over, allowed);
      compared(draft.finding(SHEAR, subject), status, woodKn + allowed, 100);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "end"})
  void theShareIsTakenInTheSenseWithLessWood(String held) {
    Draft draft =
        shed().level("S1", "wind_along: 36").wall("A1", "length: 3.2, hold_downs: " + held);

    compared(draft.finding(SHARE, WIND), Status.PASS, 50, 80);
  }

  @Test
  void theWoodThatIsAskedForCuresBothRules() {
    Draft draft = gypsum("resistance: 25").level("S1", "wind_along: 110");

    assertThat(draft.finding(SHARE, WIND).message()).contains("Add 2 kN of wood");
    assertThat(draft.finding(SHEAR, WIND).message()).contains("Add 2 kN of wood");
    assertThat(draft.wall("A1", "length: 2.4").check().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void noShearLeavesGypsumNoShare() {
    compared(shed().level("S1", "wind_along: 0").finding(SHARE, WIND), Status.PASS, 0, 80);
  }

  @Test
  void aBlankShearNamesItsCell() {
    Draft draft = shed().level("S1", "wind_along: null");

    assertUndetermined(draft.finding(SHEAR, WIND), "Wind along (levels[0]");
    assertUndetermined(draft.finding(SHARE, WIND), "Wind along (levels[0]");
    assertThat(draft.check().schedule().totals().get(0).capacity().known()).isFalse();
    assertUndetermined(withoutGypsum(draft).finding(SHEAR, WIND), "Wind along (levels[0]");
  }

  @Test
  void aShortfallIsUndeterminedWhileASegmentIsUnrated() {
    Draft draft = shed().level("S1", "wind_along: 100").wall("A1", "system: Unheard of");

    compared(draft.finding(SHEAR, WIND), Status.UNDETERMINED, 12, 100);
    compared(draft.finding(SHARE, WIND), Status.UNDETERMINED, 90, 80);
  }

  @Test
  void aDirectionWithNoSegmentsFails() {
    Draft draft = shed().remove("walls", "line", "A").remove("walls", "line", "B");

    compared(draft.finding(SHEAR, WIND), Status.FAIL, 0, 10);
    compared(draft.remove("lines", "direction", "along").finding(SHEAR, WIND), Status.FAIL, 0, 10);
  }

  @ParameterizedTest
  @CsvSource({"20, PASS, 20", "20.1, UNDETERMINED, 20", "24, UNDETERMINED, 20", "24.1, FAIL, 24"})
  void fourStoreysAreBeyondTheTable(double shearKn, Status status, double resistanceKn) {
    Draft draft = storeys(4).level("S1", "wind_along: " + shearKn);

    assertUndetermined(draft.finding(SHARE, WIND), "4 storeys", "stop at 3");
    compared(draft.finding(SHEAR, WIND), status, resistanceKn, shearKn);
  }

  @Test
  void fiveStoreysMayNotCountGypsum() {
    Draft draft = storeys(5).level("S1", "wind_along: 21");

    compared(draft.finding(SHARE, WIND), Status.FAIL, 5, 4);
    compared(draft.finding(SHEAR, WIND), Status.FAIL, 20, 21);
    assertUndetermined(
        withoutGypsum(draft).wall("A1", "system: X").finding(SHARE, WIND), "not in Systems");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5})
  void withNoGypsumItsRulesDoNotApply(int count) {
    Draft draft = withoutGypsum(storeys(count)).building("seismic_r: null");

    assertThat(draft.check().findings())
        .filteredOn(each -> each.rule().id().startsWith("CSA-GYPSUM"))
        .extracting(Finding::status)
        .containsOnly(Status.NOT_APPLICABLE);
    assertThat(draft.check().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void eachBlockCountsItsOwnStoreys() {
    Draft draft = storeys(3).level("S3", "block: Garage, storey: 1");

    assertThat(draft.finding(SHARE, WIND).limit()).isEqualTo(60);
    assertThat(draft.finding(SHARE, "S3, along, wind").limit()).isEqualTo(80);
  }

  @Test
  void gypsumNeedsWoodInItsOwnDirection() {
    String rule = "CSA-GYPSUM-WITH-WOOD";
    Draft draft = shed().wall("A1", "system: GB");

    assertThat(draft.finding(rule, ALONG).status()).isEqualTo(Status.PASS);
    assertThat(draft.wall("B1", "length: 0.6").finding(rule, ALONG).status())
        .isEqualTo(Status.FAIL);
    assertThat(draft.wall("B1", "length: 2, system: GB").finding(rule, ALONG).status())
        .isEqualTo(Status.FAIL);
    assertThat(draft.finding(rule, "S1, across").status()).isEqualTo(Status.PASS);
    assertUndetermined(draft.wall("B1", "system: Ply").finding(rule, ALONG), "Ply");
  }

  @ParameterizedTest
  @CsvSource({"1.9, FAIL", "2, PASS", "2.1, FAIL"})
  void gypsumNeedsAnROfTwo(double r, Status status) {
    compared(shed().building("seismic_r: " + r).finding("CSA-GYPSUM-R", "Building"), status, r, 2);
  }

  @Test
  void aBlankRNamesItsCell() {
    assertUndetermined(
        shed().building("seismic_r: null").finding("CSA-GYPSUM-R", "Building"),
        "Seismic R (building");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void anotherRIsUndeterminedWhileAFaceMayBeGypsum(double r) {
    Draft draft = withoutGypsum(shed()).building("seismic_r: " + r).wall("A1", "second_face: X");

    compared(draft.finding("CSA-GYPSUM-R", "Building"), Status.UNDETERMINED, r, 2);
  }
}
