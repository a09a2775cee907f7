package org.bracecheck.advice.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.bracecheck.advice.suggest.Exhaustive.Size;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.input.Tables;
import org.junit.jupiter.api.Test;

/** For a longer run, set the system property {@code seeds} to a multiple of the usual number. */
class ExhaustiveAgreementTest {
  private static final int TIMES = Integer.getInteger("seeds", 1);

  @Test
  void agreesOnWalls() {
    agree(SmallBuilding::walls, 30);
  }

  @Test
  void agreesOnPiles() {
    agree(SmallBuilding::piles, 12);
  }

  @Test
  void agreesOnShearwalls() {
    agree(SmallBuilding::shearwalls, 14);
  }

  private static void agree(Function<Random, SmallBuilding> seeded, int buildings) {
    Random random = new Random(3604);
    List<Optional<Size>> seen = new ArrayList<>();
    for (int i = 0; i < buildings * TIMES; i++) {
      SmallBuilding building = seeded.apply(random);
      Tables tables = building.draft().tables();
      Exhaustive exhaustive = new Exhaustive(Buildings.CHECKER, tables, building.rows());
      Suggestion suggestion = new Suggester(Buildings.CHECKER, building.systems()).suggest(tables);

      Size size = exhaustive.sizeOf(suggestion.changes(), suggestion.tables());
      Optional<Size> smallest = exhaustive.smallest();
      assertThat(Optional.of(size).filter(unused -> suggestion.verdict() == Verdict.PASS))
          .as("%s with %s", building.draft().json(), building.systems())
          .isEqualTo(smallest);
      assertThat(suggestion.provenSmallest() || smallest.isEmpty()).isTrue();
      seen.add(smallest);
    }
    assertThat(seen.stream().map(size -> size.map(Size::elements).orElse(-1)))
        .as("the seeds cover no fix, one change and two")
        .contains(-1, 1, 2);
  }
}
