package org.bracecheck.calc;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.Consumer;

/** Checks that a calculator guards every one of its inputs. */
public final class Refusals {
  private Refusals() {}

  /**
   * Spoils each of some sound inputs in turn, and expects a refusal that names it.
   *
   * @param sound each input's name in the message and then a value, as in {@code "length 2.4"}
   */
  public static void assertEachRefusedAt(double bad, Consumer<double[]> build, String... sound) {
    double[] values =
        Arrays.stream(sound)
            .mapToDouble(input -> Double.parseDouble(input.substring(input.lastIndexOf(' '))))
            .toArray();
    build.accept(values);
    for (int i = 0; i < sound.length; i++) {
      double[] spoilt = values.clone();
      spoilt[i] = bad;
      String name = sound[i].substring(0, sound[i].lastIndexOf(' '));
      assertThatThrownBy(() -> build.accept(spoilt), "%s of %s", name, bad)
          .isInstanceOf(CalculationException.class)
          .hasMessageContaining(name + " must be");
    }
  }
}
