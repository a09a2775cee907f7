package org.bracecheck.pack.csao86;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bracecheck.pack.csao86.Drafts.ALONG;
import static org.bracecheck.pack.csao86.Drafts.assertUndetermined;
import static org.bracecheck.pack.csao86.Drafts.shed;
import static org.bracecheck.pack.csao86.Drafts.withoutGypsum;
import static org.bracecheck.testing.Expect.compared;

import java.util.stream.Stream;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionRulesTest {
  private static final String BALANCE = "CSA-GYPSUM-BALANCE";
  private static final String LINE = "CSA-LINE-SHEAR";
  private static final String A = "S1, line A, wind";

  /** The wood is centred at 2.5 m, and all the gypsum is on line C. */
  private static Draft gypsumAt(Object positionM) {
    return withoutGypsum(shed())
        .add("lines", "level: S1, line: C, direction: along, position: " + positionM)
        .add("walls", "level: S1, line: C, element: C1, system: GB, length: 2, hold_downs: both");
  }

  @ParameterizedTest
  @CsvSource({"3.49, PASS, 0.99", "3.5, PASS, 1", "3.51, FAIL, 1.01", "1.49, FAIL, 1.01"})
  void theCentresLieWithinAFifthOfThePlan(double positionM, Status status, double offsetM) {
    Draft draft = gypsumAt(positionM);

    compared(draft.finding(BALANCE, ALONG), status, offsetM, 1);
    assertThat(draft.check().verdict()).isEqualTo(Verdict.PASS);
  }

  /** In one sense line A gives 8 kN to line B's 16, which moves the wood's centre to 10 / 3 m. */
  @ParameterizedTest
  @ValueSource(strings = {"start", "end"})
  void balanceIsTakenInTheWorseSense(String held) {
    Draft draft =
        gypsumAt(2.5).wall("A1", "length: 3.2, hold_downs: " + held).wall("B1", "length: 3.2");

    compared(draft.finding(BALANCE, ALONG), Status.PASS, 10.0 / 3 - 2.5, 1);
  }

  @Test
  void balanceNeedsPositionsAPlanAndRatings() {
    assertUndetermined(gypsumAt("null").finding(BALANCE, ALONG), "Position (lines[4]");
    assertUndetermined(
        gypsumAt(2).level("S1", "width: null").finding(BALANCE, ALONG), "Width (levels[0]");
    assertUndetermined(
        gypsumAt(2).wall("A1", "system: X").wall("B1", "system: X").finding(BALANCE, ALONG),
        "not in Systems");
  }

  @ParameterizedTest
  @CsvSource({"23.8, PASS", "24, PASS", "24.2, FAIL"})
  void aLineResistsItsShare(double shearKn, Status status) {
    compared(
        shed().level("S1", "wind_along: " + shearKn).finding(LINE, A), status, 12, shearKn / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "end"})
  void aLineIsTakenInItsWeakerSense(String held) {
    compared(
        shed().wall("A1", "length: 3.2, hold_downs: " + held).finding(LINE, A),
        Status.PASS,
        9.6,
        5);
  }

  /** The storey is 5 m wide, and its shear is 10 kN. */
  @ParameterizedTest
  @CsvSource({
    "0, 2, 5, 2, 5, 3",
    "1, 2, 4, 3, 3, 4",
    "10, 12, 15, 2, 5, 3",
    "0, 0, 5, 2.5, 2.5, 5"
  })
  void eachLineTakesTheFloorHalfWayToItsNeighbours(
      double a, double c, double b, double aKn, double cKn, double bKn) {
    Draft draft = gypsumAt(c).line("A", "position: " + a).line("B", "position: " + b);

    assertThat(
            Stream.of("A", "C", "B")
                .mapToDouble(line -> draft.finding(LINE, "S1, line " + line + ", wind").limit())
                .toArray())
        .containsExactly(new double[] {aKn, cKn, bKn}, within(1e-9));
  }

  @Test
  void aLoneLineTakesAllTheShear() {
    compared(
        shed().remove("walls", "line", "B").remove("lines", "line", "B").finding(LINE, A),
        Status.PASS,
        12,
        10);
  }

  @Test
  void aLinesShareNeedsPositionsAShearAndRatings() {
    assertUndetermined(shed().line("B", "position: null").finding(LINE, A), "Position (lines[1]");
    assertUndetermined(shed().level("S1", "wind_along: null").finding(LINE, A), "Wind along");
    assertUndetermined(shed().wall("A1", "system: X").finding(LINE, A), "not in Systems");
  }
}
