package org.bracecheck.calc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "100, 100, true, true",
    "0, 0, true, true",
    "99.99999999, 100, true, true",
    "100.00000001, 100, true, true",
    "99.999999, 100, false, true",
    "100.000001, 100, true, false",
    "-100.00000001, -100, true, true",
    "-99.99999999, -100, true, true",
    "NaN, 100, false, false",
    "100, NaN, false, false"
  })
  void aLimitForgivesOnlyTheNoiseOfArithmetic(
      double value, double limit, boolean reaches, boolean staysWithin) {
    assertThat(Numbers.reaches(value, limit)).isEqualTo(reaches);
    assertThat(Numbers.staysWithin(value, limit)).isEqualTo(staysWithin);
  }

  @Test
  void noiseIsDroppedAndNoMore() {
    assertThat(Numbers.snap(0.1 + 0.2)).isEqualTo(0.3);
    assertThat(Numbers.snap(3.000000001)).isEqualTo(3.000000001);
    assertThat(Numbers.withoutNoise(0.1 + 0.2)).isEqualTo(0.3);
    assertThat(Numbers.withoutNoise(1.23456789012e-20)).isEqualTo(1.23456789012e-20);
  }

  @ParameterizedTest
  @CsvSource({"0.9999, 99%", "1, 100%", "0.29, 29%", "0, 0%", "2.567, 256%"})
  void aMissIsNeverShownAsAHundredPercent(double ratio, String shown) {
    assertThat(Numbers.showAchieved(ratio)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "1.23456, 1.235",
    "-0.000123456, -0.0001235",
    "123456.7, 123457",
    "2.50, 2.5",
    "1e7, 10000000",
    "-0.0, 0",
    "Infinity, ∞",
    "NaN, NaN"
  })
  void showsFourFiguresAndEveryWholeDigit(double value, String shown) {
    assertThat(Numbers.show(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "99.9996, 100, 99.9996",
    "100.004, 100, 100.004",
    "99.12345, 100, 99.12",
    "33.33333333, 33.33333334, 33.33"
  })
  void aValueThatMissesItsLimitNeverLooksEqualToIt(double value, double limit, String shown) {
    assertThat(Numbers.showApartFrom(value, limit)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"1.231, 1.24", "0.30000000000000004, 0.3", "1234.1, 1235", "12, 12"})
  void anAmountToAddIsRoundedUp(double value, String shown) {
    assertThat(Numbers.showRoundedUp(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"kN, 3 kN", "'', 3", "%, 3%", "°, 3°"})
  void onlyAUnitInLettersTakesASpace(String unit, String shown) {
    assertThat(Numbers.withUnit("3", unit)).isEqualTo(shown);
  }
}
