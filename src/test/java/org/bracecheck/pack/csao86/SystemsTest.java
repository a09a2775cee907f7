package org.bracecheck.pack.csao86;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bracecheck.pack.csao86.Drafts.A1;
import static org.bracecheck.pack.csao86.Drafts.assertUndetermined;
import static org.bracecheck.pack.csao86.Drafts.earnedByA1;
import static org.bracecheck.pack.csao86.Drafts.gypsum;
import static org.bracecheck.pack.csao86.Drafts.shed;
import static org.bracecheck.pack.csao86.Drafts.withoutGypsum;

import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.model.UnusableInputException;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemsTest {

  private static Draft nailed(String cells) {
    return withoutGypsum(shed())
        .set(
            "systems",
            "system",
            "OSB",
            "resistance: null, blocked: true, nail_diameter: 3.25, nail_spacing: 100, nail_penetration: 51, panel_thickness: 12.5, stud_density: 0.42")
        .set("systems", "system", "OSB", cells);
  }

  @Test
  void woodMayBeGivenByItsNailing() {
    Draft draft = nailed("");

    assertThat(earnedByA1(draft)).isCloseTo(2 * 7.432, within(0.001));
    assertThat(draft.finding("CSA-SYSTEM", A1).working())
        .contains("nu = the least of these = 627.7 N");
    assertThat(draft.check().notes().assumptions())
        .contains("Where Panel density is blank, it is 0.42.");
    assertThat(nailed("panel_density: 0.42").check().notes().assumptions())
        .noneMatch(each -> each.contains("density"));
  }

  @Test
  void gypsumMayBeGivenByItsSpecifiedStrength() {
    assertThat(earnedByA1(gypsum("resistance: null, specified_strength: 2")))
        .isCloseTo(2 * (5 + 1.4), within(1e-9));
  }

  @Test
  void aResistanceOverridesTheOtherColumnsAndSaysSo() {
    Draft draft = nailed("resistance: 3, specified_strength: 9");

    assertThat(earnedByA1(draft)).isEqualTo(6);
    assertThat(draft.check().notes().cautions())
        .contains(
            "OSB is rated by its resistance, so its nailing is not used.",
            "OSB is rated by its resistance, so its Specified strength is not used.");
  }

  @ParameterizedTest
  @CsvSource({
    "nail_diameter: null, Nail diameter",
    "nail_spacing: null, Nail spacing",
    "nail_penetration: null, Nail penetration",
    "panel_thickness: null, Panel thickness",
    "stud_density: null, Stud density",
    "blocked: null, Blocked",
    "blocked: false, Blocked"
  })
  void incompleteNailingNamesItsCell(String cells, String column) {
    assertUndetermined(nailed(cells).finding("CSA-SYSTEM", A1), column + " (systems[0]");
  }

  @Test
  void nailsTooCloseTogetherAreRefused() {
    assertThat(earnedByA1(nailed("nail_spacing: 50"))).isCloseTo(2 * 12.279, within(0.001));
    assertThatThrownBy(() -> nailed("nail_spacing: 49.9").check())
        .isInstanceOf(UnusableInputException.class)
        .hasMessageContainingAll("systems[0]", "50");
  }

  @Test
  void aPanelDenserThanTheMethodCoversIsRefused() {
    assertThat(earnedByA1(nailed("panel_density: 0.49"))).isGreaterThan(earnedByA1(nailed("")));
    assertThatThrownBy(() -> nailed("panel_density: 0.491").check())
        .isInstanceOf(UnusableInputException.class)
        .hasMessageContainingAll("systems[0]", "to 0.49.");
  }

  @Test
  void aMissingStrengthNamesItsCell() {
    Draft draft =
        withoutGypsum(shed())
            .set("systems", "system", "OSB", "resistance: null, specified_strength: 6");

    assertUndetermined(draft.finding("CSA-SYSTEM", A1), "Resistance (systems[0]");
    assertUndetermined(draft.finding("CSA-STOREY-SHEAR", Drafts.WIND), "Resistance (systems[0]");
    assertThat(gypsum("resistance: null").check().verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @ParameterizedTest
  @CsvSource({"system, System", "second_face, Second face"})
  void anUnknownNameBlocksAPassEvenWhereItIsNotNeeded(String key, String column) {
    Draft draft = shed().wall("A1", key + ": GS1-N");

    assertThat(draft.finding("CSA-STOREY-SHEAR", Drafts.WIND).status()).isEqualTo(Status.PASS);
    assertThat(draft.findings("CSA-SYSTEM"))
        .filteredOn(Finding::isOpen)
        .singleElement()
        .satisfies(each -> assertUndetermined(each, column + " (walls[0]", "GS1-N", "OSB"));
    assertThat(draft.check().verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aSystemMayHaveOnlyOneRow() {
    Draft draft = shed().add("systems", "system: osb, material: wood, resistance: 9");

    assertThatThrownBy(draft::check)
        .isInstanceOf(UnusableInputException.class)
        .hasMessageContaining("systems[2]");
  }
}
