package org.bracecheck.pack.nzs3604;

import org.bracecheck.testing.Draft;

/** A deck with nothing else, which passes. */
final class Decks {
  private Decks() {}

  static Draft alone() {
    return Draft.of(
        """
        building: {name: Deck, earthquake_zone: 3, soil_class: E}
        levels:
          - {level: Deck, position: deck, length: 5, width: 4, apex_height: 1.5}
        lines:
          - {direction: along, level: Deck, line: A, position: 0}
          - {direction: along, level: Deck, line: B, position: 4}
          - {direction: across, level: Deck, line: M, position: 0}
          - {direction: across, level: Deck, line: N, position: 5}
        walls:
          - {line: A, element: A1, system: Anchor pile, count: 1}
          - {line: B, element: B1, system: Cantilever pile, count: 1}
          - {line: M, element: M1, system: Braced pile, count: 1}
          - {line: N, element: N1, system: Cantilever pile, count: 1}
        """);
  }
}
