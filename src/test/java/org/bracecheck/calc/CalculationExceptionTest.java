package org.bracecheck.calc;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalculationExceptionTest {
  @ParameterizedTest
  @ValueSource(doubles = {-1e-9, Double.NaN, Double.POSITIVE_INFINITY})
  void noQuantityIsNegativeOrEndless(double value) {
    assertThatThrownBy(() -> CalculationException.requirePositive("length", value))
        .hasMessageStartingWith("The length must be above 0, but is ");
    assertThatThrownBy(() -> CalculationException.requireNotNegative("load", value))
        .hasMessageStartingWith("The load must be 0 or more, but is ");
  }

  @Test
  void aLoadMayBeZeroButASizeMayNot() {
    assertThatNoException().isThrownBy(() -> CalculationException.requireNotNegative("load", 0));
    assertThatNoException().isThrownBy(() -> CalculationException.requirePositive("length", 1e-9));
    assertThatThrownBy(() -> CalculationException.requirePositive("length", 0))
        .isInstanceOf(CalculationException.class);
  }
}
