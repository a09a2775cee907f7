package org.bracecheck.advice.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracecheck.advice.suggest.Buildings.edits;
import static org.bracecheck.advice.suggest.Buildings.shearwalls;
import static org.bracecheck.advice.suggest.Buildings.suggest;
import static org.bracecheck.advice.suggest.Buildings.words;

import org.bracecheck.assessment.Verdict;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;

/** The two segments that run along resist 24 kN together. */
class CsaO86SuggestionTest {

  @Test
  void addsTheHoldDownThatOneSenseLacks() {
    // With one end free, A1 resists 12 × (√2 − 1) = 4.97 kN; with two faces of OSB, 9.94.
    Draft draft =
        shearwalls()
            .wall("A1", "hold_downs: start")
            .wall("B1", "second_face: OSB")
            .level("Storey 1", "wind_along: 35");

    assertThat(edits(suggest(draft))).containsExactly("A1 Hold-downs both");
  }

  @Test
  void addsNoHoldDownThatTheDetailLacks() {
    Draft draft =
        shearwalls()
            .add("details", "detail: Bare, hold_down: none")
            .wall("A1", "hold_downs: none, detail: Bare")
            .wall("B1", "second_face: OSB")
            .level("Storey 1", "wind_along: 35");

    assertThat(suggest(draft).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(suggest(draft).changes()).isEmpty();
  }

  @Test
  void addsWoodWhereGypsumCarriesTooMuch() {
    // Gypsum may carry 80% of 6 kN, so 1.2 kN must be wood.
    Draft draft =
        shearwalls()
            .wall("A1", "system: GB")
            .wall("B1", "system: GB")
            .level("Storey 1", "wind_along: 6, earthquake_along: 6");

    Suggestion suggestion = suggest(draft);

    assertThat(edits(suggestion)).singleElement().asString().endsWith("OSB");
    assertThat(suggestion.isFix()).isTrue();
  }

  @Test
  void bringsInGypsumOnlyWhereItCounts() {
    Draft draft = shearwalls().level("Storey 1", "wind_along: 27");

    assertThat(edits(suggest(draft, "GB"))).singleElement().asString().endsWith("Second face GB");
    assertThat(suggest(draft.building("seismic_r: 3"), "GB").changes()).isEmpty();
  }

  @Test
  void lengthensASegmentThatIsTooSlender() {
    Draft draft =
        shearwalls()
            .add(
                "walls",
                "level: Storey 1, line: A, element: A2, system: OSB, length: 0.5, available_length: 1");

    // 2.4 / 3.5 = 0.686 m.
    assertThat(edits(suggest(draft))).containsExactly("A2 Length 0.7");
  }

  @Test
  void replacesGypsumThatIsTooTall() {
    assertThat(edits(suggest(shearwalls().wall("A1", "system: GB, height: 3.7"))))
        .containsExactly("A1 System OSB");
  }

  @Test
  void bringsInANewPanelOnlyWhereThoseInUseWillNotDo() {
    Draft draft =
        shearwalls()
            .add("systems", "system: Ply, material: wood, resistance: 9")
            .add("systems", "system: Thin, material: wood, resistance: 3");

    // A second face adds 12 kN in OSB, and 21.6 in Ply.
    assertThat(edits(suggest(draft.level("Storey 1", "wind_along: 35"))))
        .singleElement()
        .asString()
        .endsWith("Second face OSB");
    assertThat(edits(suggest(draft.level("Storey 1", "wind_along: 45"))))
        .singleElement()
        .asString()
        .endsWith("Ply");
  }

  @Test
  void doesNotOfferASystemThatCannotBeRated() {
    Draft draft =
        shearwalls()
            .add("systems", "system: Ply, material: wood")
            .level("Storey 1", "wind_along: 50");

    // Both segments with two faces of OSB resist 48 kN.
    assertThat(words(suggest(draft)))
        .contains("every segment there at its strongest, new ones must add 2 kN");
  }
}
