package org.bracecheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContradictionsTest {
  @TempDir Path folder;

  /** Two storeys of 2.4 m on piles, under a roof of 1.8 m, with some text retyped. */
  private Tables house(String right, String wrong) {
    Saved saved = new Saved();
    List.of(
            "Building\nField|Value\nOverall height|7.5",
            """
            Levels
            Level|Position|Floor|Length|Width|Area|Apex height|Stud height|Roof height|Roof pitch
            Piles|subfloor||12|7||7.4||1.8|25
            Ground|lower|timber|12|7|70|6.8|2.4
            First|upper|wood|12|7||4.2|2.4""",
            """
            Lines
            Level|Direction|Line|External|Wall length|Position|Diaphragm length
            Ground|across|M|yes|7|0|6.9
            Ground|across|N|TRUE||12""",
            "Walls\nLevel|Line|Element|System|Length|Count|Angle\nGround|M|M1|X|1.2||")
        .forEach(
            table -> {
              String[] parts = table.replace(right, wrong).split("\n", 2);
              saved.sheet(parts[0], parts[1]);
            });
    return saved.read(folder);
  }

  private static List<String> warnings(Tables tables) {
    return tables.building().file().warnings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "7.4;0.6;Apex height (Levels!G2) is 0.6 m, but the walls and roof above add up to 6.6 m",
        "6.8;4.2;Apex height (Levels!G3) is 4.2 m, but the walls and roof above add up to 6.6 m",
        "4.2;3.6;Apex height (Levels!G4) is 3.6 m, but the walls and roof above add up to 4.2 m",
        "7.5;5;Overall height (Building!B2) is 5 m, but the apex is 7.4 m above Piles",
        "70;7;Area (Levels!F3) is 7 m2, but length × width is 84 m2",
        "wood;concrete;Floor (Levels!C4) is concrete, but First stands on another level",
        "timber;concrete;Floor (Levels!C3) is concrete, but Ground stands on another level",
        "1.2||;12||;Line (Lines!C2) is M, whose walls add up to 12 m, but Ground measures 7 m",
        "6.9;12;Diaphragm length (Lines!G2) is 12 m, but Ground measures 7 m that way",
        "TRUE;no;External (Lines!D3) is no, but line N is an outermost line of Ground",
        "yes|7;yes|1.2;Wall length (Lines!E2) is 1.2 m, which is no more than the line's bracing",
        "1.8|25;1.8|55;Roof height (Levels!I2) is 1.8 m, but a pitch of 55° over 7 m rises 4.999 m",
        "subfloor||12;subfloor||4;Length (Levels!D2) is part of a plan of 28 m2, but Ground covers 84",
        "1.2||;1.2|2|;Count (Walls!F2) is 2, beside a Length"
      })
  void warnsOfCellsThatDisagree(String right, String wrong, String warning) {
    assertThat(warnings(house(right, wrong))).singleElement().asString().startsWith(warning);
  }

  @ParameterizedTest
  @CsvSource({"4.2,3.8", "70,42", "1.2||,12||45", "1.2||,1.2|1|", "yes|7,yes|3", "1.8|25,1.8|45"})
  void letsRoundingAndOddShapesBe(String usual, String odd) {
    assertThat(warnings(house(usual, odd))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-storey", "three-blocks"})
  void findsNoneInThePublishedHouses(String name) {
    assertThat(warnings(Tables.read(Inputs.CASES.resolve(name)))).isEmpty();
  }

  @Test
  void notesAWallLengthOnAnInternalLine() {
    assertThat(house("yes", "no").building().file().notes())
        .anyMatch(note -> note.contains("only on an external line"));
  }

  @Test
  void anEditThatMendsOneClearsItsWarning() {
    assertThat(warnings(house("1.2", "12").withWallCell("Ground", "M", "M1", "Length", "1.2")))
        .isEmpty();
  }
}
