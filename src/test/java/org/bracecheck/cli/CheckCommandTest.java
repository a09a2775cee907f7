package org.bracecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bracecheck.testing.Cases;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"single-storey, 0", "three-blocks, 0", "faulty, 1"})
  void casesGiveTheirExpectedResultsAsCsvAndAsWorkbooks(String name, int status)
      throws IOException {
    for (Path input : List.of(Cases.FOLDER.resolve(name), Path.of("examples", name + ".xlsx"))) {
      Run run = Run.of("check", input, "--json");
      assertThat(run.status()).isEqualTo(status);
      assertThat(run.err()).isEmpty();
      Cases.assertExpected(name, run.json());
    }
  }

  @Test
  void printsTheVerdictAndWritesBothReports() {
    Run run = Run.of("check", "examples/faulty.xlsx", "--out", folder);
    assertThat(run.out()).startsWith("FAIL").contains("Add 42 BU of wind bracing", "NZS-CLAIM");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("faulty.report.html", "faulty.report.xlsx");
  }

  @Test
  void jsonWritesFilesOnlyIfAsked() {
    Run.of("check", "examples/faulty.xlsx", "--json", "--out", folder);
    assertThat(folder).isEmptyDirectory();
    Run run =
        Run.of("check", "examples/faulty.xlsx", "--json", "--format", "json", "--out", folder);
    assertThat(folder.resolve("faulty.report.json")).usingCharset(UTF_8).hasContent(run.out());
  }

  private Path save(Draft draft) throws IOException {
    return Files.writeString(folder.resolve("house.json"), draft.json());
  }

  @Test
  void aMissingInputExitsWithThreeAndGivesNulls() throws IOException {
    Run run = Run.of("check", save(Draft.house().building("wind_zone: null")), "--json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().at("/demands/0/demand").isNull()).isTrue();
  }

  @Test
  void strictMakesAWarningFail() throws IOException {
    Path input = save(Draft.house().wall("A1", "claimed_wind: 240"));
    assertThat(Run.of("check", input, "--json").status()).isZero();
    assertThat(Run.of("check", input, "--json", "--strict").status()).isEqualTo(1);
  }

  @Test
  void theResultIsTheSameInAnyLocaleAndFolder() throws IOException {
    String expected = Run.of("check", "examples/faulty.xlsx", "--json").out();
    Path copy = Files.copy(Path.of("examples/faulty.xlsx"), folder.resolve("faulty.xlsx"));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Run.of("check", copy, "--json").out()).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aReportNeverOverwritesItsInput() throws IOException {
    Path input = Files.copy(Path.of("examples/faulty.xlsx"), folder.resolve("faulty.report.xlsx"));
    Path link = Files.createSymbolicLink(folder.resolve("faulty.xlsx"), input);
    Run run = Run.of("check", link, "--out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("will not be overwritten");
    assertThat(input).hasSameBinaryContentAs(Path.of("examples/faulty.xlsx"));
  }

  @Test
  void aFolderThatCannotBeMadeIsExplained() throws IOException {
    Run run =
        Run.of("check", "examples/faulty.xlsx", "--out", Files.createFile(folder.resolve("file")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("where a folder is needed").doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "chek",
        "check",
        "check absent.xlsx",
        "check examples/faulty.xlsx --format doc",
        "calc",
        "rules NZS-TOTALS"
      })
  void wrongUsageExitsWithTwo(String words) {
    Run run = Run.of(Stream.of(words.split(" ", -1)).filter(word -> !word.isEmpty()).toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).isNotEmpty().doesNotContain("Exception");
  }

  @Test
  void rulesAreListedAndExplained() {
    assertThat(Run.of("rules").out()).contains("NZS-TOTAL", "CSA-ASPECT");
    assertThat(Run.of("rules", "nzs-line-min").out()).contains("100 BU", "5.4.7", "secondary");
  }
}
