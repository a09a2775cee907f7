package org.bracecheck.advice.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.cli.Run;
import org.bracecheck.exhibit.Table;
import org.bracecheck.exhibit.Tone;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;

class ReviewTest {

  private static List<String> required(Draft draft) {
    return RequestForInformation.items(draft.check()).stream()
        .filter(item -> !item.contains("Advisory."))
        .toList();
  }

  @Test
  void oneBlankIsOneQuestionHoweverManyFindingsItRaises() {
    Draft draft = Draft.house().building("wind_zone: null");
    assertThat(draft.check().findings()).filteredOn(Finding::blocksAPass).hasSize(7);
    assertThat(required(draft))
        .singleElement()
        .asString()
        .startsWith("1. Wind zone")
        .contains("NZS-TOTAL", "5.4.7");
  }

  @Test
  void bothActionsOnALineAreOneQuestionThatCitesClauseAndCell() {
    Run run = Run.of("rfi", "examples/faulty.xlsx");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines().filter(line -> line.contains("NZS-LINE-MIN")))
        .singleElement()
        .asString()
        .startsWith("1. Ground, line A: (wind)")
        .contains("198 BU", "189 BU", "240 BU", "5.4.7", "Lines!A2");
    assertThat(run.out())
        .contains("\n\n2. Ground, line M:", "\n\n3. Ground, line M, M3:", "\n\n4. Advisory.");
  }

  @Test
  void aBuildingWithNothingOpenRaisesNoQuestion() {
    assertThat(RequestForInformation.items(Draft.house().check())).isEmpty();
  }

  @Test
  void claimsStandBesideComputedFigures() {
    Assessment assessment =
        Draft.house().wall("A1", "claimed_wind: 240, claimed_earthquake: 204").check();
    Table claims =
        ReviewerSections.addTo(assessment).sections().stream()
            .filter(section -> section.title().equals("Claimed against computed"))
            .map(section -> (Table) section.exhibits().get().get(0))
            .findFirst()
            .orElseThrow();
    assertThat(claims.rows())
        .extracting(
            row -> row.get(2).text(),
            row -> row.get(3).text(),
            row -> row.get(4).text(),
            row -> row.get(4).tone())
        .containsExactly(
            tuple("240", "228", "12", Tone.WARNING), tuple("204", "204", "0", Tone.PLAIN));
  }
}
