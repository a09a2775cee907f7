package org.bracecheck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.bracecheck.model.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @TempDir Path folder;

  private static Tables withCell(String column, String json) {
    String house =
        """
        {"levels": [{"level": "G", "position": "single"}],
         "lines": [{"direction": "along", "line": "A", %s}],
         "walls": [{"line": "A", "element": "A1", "system": "X", "count": 1, %s}]}""";
    String cell = "\"" + column + "\": " + json;
    String spare = "\"level\": null";
    boolean ofLine = column.equals("external");
    return Tables.read(
        "a.json", house.formatted(ofLine ? cell : spare, ofLine ? spare : cell).getBytes(UTF_8));
  }

  private static Element element(String column, String text) {
    return Inputs.elements(withCell(column, '"' + text + '"')).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.2|1.2",
        "1,2|1.2",
        ".6|0.6",
        "+1.2|1.2",
        "1.2m|1.2",
        "1200 MM|1.2",
        "1 200 mm|1.2",
        "1,200 mm|1.2",
        "1'200 mm|1.2",
        "1.200,5 mm|1.2005",
        "1,200.5 mm|1.2005",
        "1.2E0|1.2",
        "4 ft|1.2192",
        "0,600|0.6",
        "1.200|1.2",
        "1.2\u202Fmetres|1.2",
        "\u200B1.2|1.2"
      })
  void readsALengthAsTyped(String text, double metres) {
    assertThat(element("length", text).lengthM()).isEqualTo(metres);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,200",
        "1.2.3",
        "1 2",
        "1-2",
        "1/2",
        "1.2 kN",
        "2 x 1.2",
        "~1.2",
        "1.2?",
        "NaN",
        "Infinity",
        "1e999",
        "0x1p1",
        "1.2d",
        "0",
        "-1.2",
        "1,20,0",
        "TBC",
        "(1.2)",
        "1.2 m 3",
        "."
      })
  void refusesALengthThatIsNotOneNumber(String text) {
    assertThat(Inputs.problem(() -> element("length", text)))
        .startsWith("walls[0].length: found \"" + text + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "[1.2]", "{\"m\": 1.2}"})
  void refusesJsonOfAnotherType(String json) {
    assertThat(Inputs.problem(() -> withCell("length", json))).startsWith("walls[0].length");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "-", "–", "N/A"})
  void takesADashForNothingAndNeverForZero(String text) {
    assertThat(element("height", text).heightM()).isNull();
  }

  @Test
  void convertsKilonewtonsToBracingUnits() {
    assertThat(element("claimed_wind", "4.2 kN").claimedWind()).isEqualTo(84);
  }

  @ParameterizedTest
  @CsvSource({
    "yes,true",
    "Y,true",
    "TRUE,true",
    "1,true",
    "✓,true",
    "✔\uFE0F,true",
    "No,false",
    "n,false",
    "0,false",
    "✗,false",
    "-,"
  })
  void readsYesAndNo(String text, Boolean value) {
    assertThat(
            withCell("external", '"' + text + '"')
                .building()
                .levels()
                .get(0)
                .lines()
                .get(0)
                .external())
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "Wind zone,vh,Very High",
    "Wind zone,very-high,Very High",
    "Wind zone,High wind zone,High",
    "Earthquake zone,Zone 3,3",
    "EQ zone,3.0,3",
    "Soil class,class d,D",
    "Code,NZS3604:2011,NZS 3604",
    "Overall height (mm),7500,7.5"
  })
  void readsAFieldAsTyped(String field, String typed, String value) {
    assertThat(
            new Saved().sheet("Building", field + "|" + typed).read(folder).values().get(0).text())
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "Wind zone,High?",
    "Wind zone,>High",
    "Wind zone,Medium-High",
    "Earthquake zone,2.5",
    "Earthquake zone,Zone 5",
    "Earthquake zone,Zone",
    "Soil class,D/E",
    "Lee zone,x",
    "Name,#REF!"
  })
  void refusesAFieldInDoubt(String field, String typed) {
    assertThat(
            Inputs.problem(() -> new Saved().sheet("Building", field + "|" + typed).read(folder)))
        .startsWith("Building!B1")
        .contains(typed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2-Jan", "Mar-01", "1/02/2026", "2026-02-01"})
  void catchesALabelThatWasADateWhenItWasSaved(String label) {
    assertThat(Inputs.problem(() -> new Saved().more("Walls", "A|" + label + "|X|1").read(folder)))
        .contains("Walls!B4", "format the column as Text");
  }

  private Double demand(String otherNumber, String typed) {
    Saved saved =
        new Saved()
            .sheet("Walls", "Line|Element|System")
            .sheet(
                "Levels",
                "Level|Position|Length|Wind along\nGround|single|" + otherNumber + "|" + typed);
    return saved.read(folder, ";").building().levels().get(0).typedDemand().windAlong();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"9.5|1,200|1200", "9.5|1.200|1.2", "9,5|1,200|1.2", "9|1,200.0|1200"})
  void readsThousandsWhereTheFileShowsItsDecimalMark(String other, String typed, double value) {
    assertThat(demand(other, typed)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"9|1,200", "9|1.200", "9,5|1.200"})
  void refusesThousandsInDoubt(String other, String typed) {
    assertThat(Inputs.problem(() -> demand(other, typed)))
        .contains("Levels!D2", "may mean 1.2 or 1200");
  }
}
