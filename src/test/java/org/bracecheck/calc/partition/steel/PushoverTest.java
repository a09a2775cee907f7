package org.bracecheck.calc.partition.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bracecheck.calc.CalculationException;
import org.bracecheck.calc.partition.fem.Node;
import org.bracecheck.calc.partition.steel.Pushover.Station;
import org.bracecheck.calc.partition.steel.Pushover.Step;
import org.bracecheck.calc.partition.stud.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PushoverTest {
  private static final SteelResponse NAPLES =
      SteelResponse.of(NaplesWall.partition(), NaplesWall.PUSH_PERCENT, 1);

  /**
   * A rigid board in a shearing frame has the stiffness k Σx² Σy² / (Σx² + Σy²) / H², over the
   * screws round its edge. Its floating stud adds nothing.
   */
  @Test
  void oneStiffBoardHasTheClosedFormStiffness() {
    Layout layout = new Layout(1040, 2040, 520, List.of(), Layout.WHOLE_ROW, 250, 10, 15);
    double xx = 0;
    double yy = 0;
    for (int x = -500; x <= 500; x += 250) {
      for (int y = -1000; y <= 1000; y += 250) {
        boolean intoFrame = Math.abs(x) == 500 || (Math.abs(y) == 1000 && x != 0);
        xx += intoFrame ? x * x : 0;
        yy += intoFrame ? y * y : 0;
      }
    }
    double stiffness = 2 * NaplesWall.SCREW.stiffnessNPerMm() * xx * yy / (xx + yy) / (2040 * 2040);

    List<Step> steps = new Pushover(NaplesWall.with(layout, 1e7), 1).pushTo(0.05);

    assertThat(steps.get(steps.size() - 1).forceN())
        .isCloseTo(stiffness * 0.0005 * 2040, withinPercentage(0.1));
  }

  /** The expected values are from a separate linear model with rigid boards, solved in NumPy. */
  @ParameterizedTest
  @CsvSource({"6, 121.05, 0.0096937, 422.18", "1, 59.277, 0.003932, 293.2"})
  void stiffBoardsMatchARigidBodyModel(int bays, double forceN, double slipMm, double momentNmm) {
    SteelPartition stiff = NaplesWall.with(NaplesWall.layout(bays, 10), 1e7);

    Step step = new Pushover(stiff, 1).pushTo(0.001).get(1);

    assertThat(step.forceN()).isCloseTo(forceN, withinPercentage(0.1));
    assertThat(step.slipMm()).isCloseTo(slipMm, withinPercentage(0.1));
    assertThat(Pushover.greatestMomentNmm(step.studs().get(0)))
        .isCloseTo(momentNmm, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1.5})
  void theReactionsBalance(double driftPercent) {
    Pushover pushover = new Pushover(NaplesWall.partition(), 1);
    List<Step> steps = pushover.pushTo(driftPercent);
    double[] moved = pushover.displacements();
    double[] reactions = pushover.model().structure().resistance(moved);
    double sideways = 0;
    double upward = 0;
    double turning = 0;
    for (Node node : pushover.model().framing().frame()) {
      sideways += reactions[node.u()];
      upward += reactions[node.v()];
      turning +=
          reactions[node.v()] * (node.x() + moved[node.u()])
              - reactions[node.u()] * (node.y() + moved[node.v()]);
    }

    double forceN = steps.get(steps.size() - 1).forceN();
    assertThat(forceN).isGreaterThan(1000);
    assertThat(sideways).isCloseTo(0, within(1e-4 * forceN));
    assertThat(upward).isCloseTo(0, within(1e-4 * forceN));
    // A screw's two ends part as it slips, which leaves a couple of the order of the drift.
    assertThat(turning).isCloseTo(0, within(driftPercent / 100 * forceN * 5000));
  }

  @Test
  void halvingTheMeshMovesEachDriftByUnderFivePercent() {
    SteelResponse fine = SteelResponse.of(NaplesWall.partition(), 1.6, 2);

    assertThat(fine.screwYieldPercent().orElseThrow())
        .isCloseTo(NAPLES.screwYieldPercent().orElseThrow(), withinPercentage(5));
    for (Mode mode : Mode.values()) {
      assertThat(fine.buckling(mode).orElseThrow().driftPercent())
          .isCloseTo(NAPLES.buckling(mode).orElseThrow().driftPercent(), withinPercentage(5));
    }
  }

  @Test
  void everyStudsMomentPeaksBesideAJoint() {
    assertThat(NAPLES.buckling(Mode.LOCAL).orElseThrow().step().studs())
        .hasSize(5)
        .allSatisfy(
            stud -> {
              double peakMm =
                  Collections.max(stud, Comparator.comparing(at -> Math.abs(at.momentNmm())))
                      .heightMm();
              assertThat(Math.min(Math.abs(peakMm - 1200), Math.abs(peakMm - 3800)))
                  .isLessThan(280);
            });
  }

  @Test
  void aStudBucklesWhereItsInteractionReachesOne() {
    double onset = NAPLES.buckling(Mode.LOCAL).orElseThrow().driftPercent();
    List<Step> steps = new Pushover(NaplesWall.partition(), 1).pushTo(onset);
    double worst = 0;
    for (List<Station> stud : steps.get(steps.size() - 1).studs()) {
      for (Station at : stud) {
        double axial = Math.max(0, at.compressionN()) / NAPLES.axialStrengthN(Mode.LOCAL);
        worst =
            Math.max(
                worst, axial + Math.abs(at.momentNmm()) / NAPLES.bendingStrengthNmm(Mode.LOCAL));
      }
    }

    assertThat(worst).isCloseTo(1, within(0.005));
  }

  @Test
  void anOnsetBeyondThePushIsEmpty() {
    SteelResponse gentle = SteelResponse.of(NaplesWall.partition(), 0.02, 1);

    assertThat(gentle.screwYieldPercent()).isEmpty();
    assertThat(gentle.buckling(Mode.LOCAL)).isEmpty();
    assertThat(gentle.last().driftPercent()).isEqualTo(0.02);
  }

  @Test
  void boardsStopAtTheirGaps() {
    SteelPartition roomy = NaplesWall.with(NaplesWall.layout(Layout.WHOLE_ROW, 50), 3601);
    List<Step> free = new Pushover(roomy, 1).pushTo(NaplesWall.PUSH_PERCENT);

    assertThat(free.get(free.size() - 1).closureMm()).isGreaterThan(20);
    assertThat(NAPLES.last().closureMm()).isBetween(10.0, 11.0);
  }

  @Test
  void placesThePapersFiveStuds() {
    assertThat(NaplesWall.layout(1, 10).studsMm())
        .containsExactly(765., 1665., 2565., 3465., 4365.);
    assertThat(NaplesWall.layout(2, 10).columns())
        .extracting(Layout.Span::toMm)
        .containsExactly(1665., 3465., 5130.);
  }

  @Test
  void refusesImpossibleGeometry() {
    assertThatThrownBy(() -> new Layout(5130, 5000, 900, List.of(5200.), 1, 250, 10, 15))
        .hasMessageContaining("No row of boards fits between 5200 mm and 5000 mm");
    assertThatThrownBy(() -> new Layout(800, 5000, 900, List.of(), 1, 250, 10, 15))
        .hasMessageContaining("no room for a stud");
    assertThatThrownBy(() -> new Layout(5130, 5000, 900, List.of(), 1, 250, 400, 15))
        .hasMessageContaining("leave no room for boards");
    assertThatThrownBy(() -> new Layout(5130, 5000, 900, List.of(), 1, 5001, 10, 15))
        .hasMessageContaining("do not fit a wall 5000 mm high");
    assertThatThrownBy(
            () -> new Layout(1e9, 5000, 900, List.of(), 1, 5000, 10, 15).requireSolvable(1))
        .hasMessageContaining("the most is 6000");
  }

  /** Rounding alone leaves more force unbalanced than is allowed in a board this stiff. */
  @Test
  void saysWhereAStepDoesNotConverge() {
    Layout small = new Layout(1040, 1040, 520, List.of(), 1, 500, 10, 15);

    assertThatThrownBy(() -> new Pushover(NaplesWall.with(small, 1e20), 1).pushTo(1))
        .isInstanceOf(CalculationException.class)
        .hasMessageStartingWith("The pushover did not converge beyond a drift of");
  }
}
