package org.bracecheck.pack.loadpath;

import org.bracecheck.testing.Draft;

/**
 * Wall A1 of the test house, 2.4 m long and high on an external line, with a rating and a detail.
 */
final class Walls {
  static final String A1 = "Ground, line A, A1";

  /** A floor that has all nine of the details. */
  static final String SOUND_FLOOR =
      "hold_down: bolt, hold_down_offset: 100, fixed_to: joist, joist_size: 190x45,"
          + " joist_spacing: 450, joist_span: 3, joist_count: 2, joist_direction: along,"
          + " joist_connector: 6, joist_ends: boundary joist, boundary_nails: 100,"
          + " bearer_size: 190x90, bearer_span: 1.65, piles: ordinary, pile_fixing: wire dogs";

  private Walls() {}

  static Draft onConcrete(double ratingBuPerM, String detail) {
    return withWall(Draft.house(), ratingBuPerM, detail);
  }

  private static Draft withWall(Draft house, double ratingBuPerM, String detail) {
    return house
        .add(
            "systems",
            "system: Test, min_length: 0.4, hold_down: false, wind: 1, earthquake: " + ratingBuPerM)
        .add("details", "detail: D")
        .set("details", "detail", "D", detail)
        .wall("A1", "system: Test, detail: D");
  }

  /** On the sound floor, with some cells changed. */
  static Draft onTimber(double ratingBuPerM, String changes) {
    return withWall(Draft.piledHouse(), ratingBuPerM, SOUND_FLOOR)
        .set("details", "detail", "D", changes);
  }

  /** The same, on the upper of two storeys, which keeps its name. */
  static Draft upstairs(double ratingBuPerM, String changes) {
    return onTimber(ratingBuPerM, changes)
        .level("Ground", "position: upper")
        .add(
            "levels",
            "level: Below, position: lower, floor: concrete, length: 6, width: 5, apex_height: 6, wall_cladding: light, stud_height: 2.4");
  }
}
