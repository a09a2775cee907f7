package org.bracecheck.pack.loadpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracecheck.pack.loadpath.Walls.A1;
import static org.bracecheck.pack.loadpath.Walls.onTimber;

import java.util.List;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.testing.Draft;
import org.bracecheck.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetailRulesTest {
  private static Finding finding(String ruleId, String changes) {
    return onTimber(100, changes).finding(ruleId, A1);
  }

  private static void unmatched(String ruleId, String changes) {
    Expect.unmatched(onTimber(100, changes), ruleId);
  }

  private static Draft inside(String changes) {
    return onTimber(100, changes).line("A", "external: false");
  }

  @Test
  void pileFixings() {
    Expect.said(finding("LP-DETAIL-1", ""), Status.PASS, "wire dogs");
    Expect.said(
        finding("LP-DETAIL-1", "pile_fixing: skew nails"),
        Status.FAIL,
        "Detail D",
        "two wire dogs");
    Expect.said(finding("LP-DETAIL-1", "pile_fixing: null"), Status.UNDETERMINED, "Pile fixing");
    for (String fixing : List.of("skew nails", "wire dogs", "null")) {
      unmatched("LP-DETAIL-1", "piles: none, pile_fixing: " + fixing);
    }
  }

  @ParameterizedTest
  @CsvSource({"99, PASS", "100, PASS", "101, FAIL"})
  void boundaryNails(double spacingMm, Status status) {
    Expect.compared(finding("LP-DETAIL-2", "boundary_nails: " + spacingMm), status, spacingMm, 100);
  }

  @Test
  void boundaryNailsMatterOnlyAtABoundaryJoist() {
    Expect.said(
        finding("LP-DETAIL-2", "boundary_nails: null"), Status.UNDETERMINED, "Boundary nails");
    Expect.said(finding("LP-DETAIL-2", "joist_ends: null"), Status.UNDETERMINED, "Joist ends");
    unmatched("LP-DETAIL-2", "joist_ends: continuous blocking");
    Expect.unmatched(inside("boundary_nails: 600"), "LP-DETAIL-2");
    Expect.unmatched(inside("joist_ends: null, joist_direction: across"), "LP-DETAIL-2");
  }

  @ParameterizedTest
  @CsvSource({"5.9, 5.9, FAIL", "6, 6, PASS", "6.1, 6.1, PASS", "null, 0, FAIL"})
  void connectors(String typed, double kn, Status status) {
    Expect.compared(
        finding("LP-DETAIL-3", "fixed_to: blocking, blocking_connector: " + typed), status, kn, 6);
    Expect.compared(
        finding("LP-DETAIL-4", "joist_direction: across, joist_connector: " + typed),
        status,
        kn,
        6);
    Expect.compared(finding("LP-DETAIL-5", "joist_connector: " + typed), status, kn, 6);
  }

  @Test
  void blockingNeedsNoConnectorIfItIsFixedBelow() {
    Expect.said(
        finding("LP-DETAIL-3", "fixed_to: blocking, blocking_fixed_below: true"),
        Status.PASS,
        "below");
    Expect.said(finding("LP-DETAIL-3", "fixed_to: null"), Status.UNDETERMINED, "Fixed to");
    unmatched("LP-DETAIL-3", "blocking_fixed_below: true");
    unmatched("LP-DETAIL-3", "blocking_fixed_below: false");
  }

  @ParameterizedTest
  @CsvSource({
    "LP-DETAIL-4, joist_direction: across, FAIL",
    "LP-DETAIL-4, joist_direction: null, UNDETERMINED",
    "LP-DETAIL-5, joist_direction: along, FAIL",
    "LP-DETAIL-5, joist_direction: null, UNDETERMINED",
    "LP-DETAIL-6, fixed_to: joist, FAIL",
    "LP-DETAIL-6, fixed_to: null, UNDETERMINED"
  })
  void someDetailsStartAboveEighty(String ruleId, String cell, Status above) {
    String weak = "joist_connector: null, joist_count: 1, " + cell;

    Expect.unmatched(onTimber(79.9, weak), ruleId);
    Expect.unmatched(onTimber(80, weak), ruleId);
    assertThat(onTimber(80.1, weak).finding(ruleId, A1).status()).isEqualTo(above);
  }

  @ParameterizedTest
  @CsvSource({
    "A1, along, LP-DETAIL-4", "A1, across, LP-DETAIL-5", "M1, along, LP-DETAIL-5",
    "M1, across, LP-DETAIL-4", "M1, parallel, LP-DETAIL-4", "A1, perpendicular, LP-DETAIL-5"
  })
  void oneFloorServesWallsThatRunEitherWay(String wall, String joists, String otherRule) {
    Draft draft =
        onTimber(100, "joist_direction: " + joists)
            .wall("A1", "detail: null")
            .wall(wall, "detail: D");

    Expect.unmatched(draft, otherRule);
  }

  @Test
  void aWallAtAnAngleNeedsWhatEitherDirectionWould() {
    Draft draft =
        onTimber(100, "joist_connector: null, joist_count: 1, joist_ends: neither")
            .wall("A1", "angle: 30");

    for (String ruleId : List.of("LP-DETAIL-4", "LP-DETAIL-7", "LP-DETAIL-9")) {
      assertThat(draft.finding(ruleId, A1).status()).isEqualTo(Status.FAIL);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, FAIL", "2, 2, PASS", "3, 3, PASS", "null, 1, FAIL"})
  void doubledJoists(String typed, double count, Status status) {
    Expect.compared(finding("LP-DETAIL-6", "joist_count: " + typed), status, count, 2);
    Expect.compared(finding("LP-DETAIL-7", "joist_count: " + typed), status, count, 2);
  }

  @Test
  void onlyADrilledJoistIsDoubled() {
    Expect.said(finding("LP-DETAIL-6", "hold_down: null"), Status.UNDETERMINED, "Hold-down");
    assertThat(finding("LP-DETAIL-6", "hold_down: bracket, joist_count: 1").status())
        .isEqualTo(Status.FAIL);
    for (String changes :
        List.of(
            "hold_down: strap",
            "hold_down: none, fixed_to: null",
            "fixed_to: blocking",
            "fixed_to: blocking, hold_down: null")) {
      unmatched("LP-DETAIL-6", changes);
    }
  }

  @Test
  void onlyAnEdgeJoistAlongTheWallIsDoubled() {
    Expect.said(
        finding("LP-DETAIL-7", "joist_direction: null"), Status.UNDETERMINED, "Joist direction");
    unmatched("LP-DETAIL-7", "joist_direction: across");
    Expect.unmatched(inside("joist_count: 1"), "LP-DETAIL-7");
    Expect.unmatched(inside("joist_direction: null"), "LP-DETAIL-7");
  }

  @ParameterizedTest
  @CsvSource({"89.9, PASS", "90, PASS", "90.1, FAIL"})
  void aFarBoltLimitsTheRating(double rating, Status status) {
    Expect.compared(
        onTimber(rating, "hold_down_offset: 151").finding("LP-DETAIL-8", A1), status, rating, 90);
  }

  @Test
  void aNearBoltDoesNot() {
    Expect.said(finding("LP-DETAIL-8", "hold_down_offset: 149"), Status.PASS, "149 mm");
    Expect.said(finding("LP-DETAIL-8", "hold_down_offset: 150"), Status.PASS, "150 mm");
    Expect.said(
        finding("LP-DETAIL-8", "hold_down_offset: null"), Status.UNDETERMINED, "Hold-down offset");
    Expect.said(finding("LP-DETAIL-8", "hold_down: null"), Status.UNDETERMINED, "Hold-down (");
    for (String offset : List.of("100", "200", "null")) {
      unmatched("LP-DETAIL-8", "hold_down: strap, hold_down_offset: " + offset);
      Expect.unmatched(
          onTimber(100, "hold_down_offset: " + offset).level("Ground", "floor: concrete"),
          "LP-DETAIL-8");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "across, boundary joist, PASS", "across, continuous blocking, PASS", "across, neither, FAIL",
    "across, null, UNDETERMINED", "null, neither, UNDETERMINED", "null, boundary joist, PASS"
  })
  void joistsAreHeldUpright(String direction, String ends, Status status) {
    String changes = "joist_direction: " + direction + ", joist_ends: " + ends;

    assertThat(finding("LP-DETAIL-9", changes).status()).isEqualTo(status);
    Expect.unmatched(inside(changes), "LP-DETAIL-9");
    unmatched("LP-DETAIL-9", "joist_ends: " + ends);
  }

  @ParameterizedTest
  @CsvSource({"true, PASS", "false, FAIL", "null, UNDETERMINED"})
  void aCoachScrewMissesTheJointBetweenJoists(String solid, Status status) {
    assertThat(finding("LP-COACH-SCREW", "hold_down: coach screw, solid_timber: " + solid).status())
        .isEqualTo(status);
    unmatched("LP-COACH-SCREW", "solid_timber: " + solid);
  }

  @Test
  void aSingleJoistOrBlockingHasNoJoint() {
    Expect.said(finding("LP-COACH-SCREW", "hold_down: null"), Status.UNDETERMINED, "Hold-down");
    unmatched("LP-COACH-SCREW", "hold_down: null, joist_count: 1");
    unmatched("LP-COACH-SCREW", "hold_down: null, fixed_to: blocking");
    unmatched("LP-COACH-SCREW", "hold_down: coach screw, joist_count: 1");
    unmatched("LP-COACH-SCREW", "hold_down: coach screw, fixed_to: blocking");
  }
}
