package org.bracecheck.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.bracecheck.model.Origin;
import org.junit.jupiter.api.Test;

class FigureTest {
  @Test
  void aBlankCellIsNeverAZero() {
    Figure blank = Figure.cell(null, "m", Origin.NONE, "Length");

    assertThat(blank.known()).isFalse();
    assertThat(blank.valueOrNull()).isNull();
    assertThat(blank.reasons()).containsExactly("Length is blank.");
    assertThat(blank.working()).isEmpty();
    assertThat(blank).hasToString("unknown");
    assertThatIllegalStateException().isThrownBy(blank::value);
  }

  @Test
  void aFilledCellIsItsOwnWorking() {
    Figure length = Figure.cell(1.2, "m", Origin.NONE, "Length");

    assertThat(length.known()).isTrue();
    assertThat(length.value()).isEqualTo(1.2);
    assertThat(length.valueOrNull()).isEqualTo(1.2);
    assertThat(length.unit()).isEqualTo("m");
    assertThat(length.working()).containsExactly("Length = 1.2 m");
    assertThat(length.reasons()).isEmpty();
    assertThat(length).hasToString("1.2 m");
  }

  @Test
  void aResultShowsItsInputsAndThenItsOwnStep() {
    Figure length = Figure.cell(2.0, "m", Origin.NONE, "Length");

    assertThat(Figure.from(6, "m²", () -> "A = 6 m²", length, Figure.of(3, "m")).working())
        .containsExactly("Length = 2 m", "A = 6 m²");
  }

  @Test
  void anUnknownResultGivesEachReasonOnce() {
    Figure unknown = Figure.unknown("m", "Wall {} has no length.", "A1");

    assertThat(Figure.unknownFrom("BU", unknown, Figure.of(1, "m"), unknown).reasons())
        .containsExactly("Wall A1 has no length.");
  }

  @Test
  void notANumberIsNeverKnown() {
    assertThatIllegalArgumentException().isThrownBy(() -> Figure.of(Double.NaN, "m"));
  }
}
