package org.bracecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Provenance;
import org.bracecheck.assessment.Standing;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.model.UnusableInputException;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacedTablesTest {
  @TempDir Path folder;

  private void replace(String table, String from, String to) throws IOException {
    String shipped = Files.readString(Path.of("rules/nzs3604", table));
    assertThat(shipped).contains(from);
    Files.writeString(
        folder.resolve(table), "\uFEFF" + shipped.replace(from, to).replace("\n", "\r\n"));
  }

  private Checker checker() {
    return new Checker(new Options(false, false, folder, null));
  }

  @Test
  void aReplacedTableIsUsedAndNamed() throws IOException {
    replace("nzs3604-wind-demand.csv", "single or upper,3,1,30,35", "single or upper,3,1,30,100");
    Assessment assessment = checker().check(Draft.house().tables().building());
    assertThat(assessment.schedule().totals().get(0).demand().value()).isEqualTo(500);
    assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(assessment.settings().replacedTables())
        .containsExactly(folder.getFileName() + "/nzs3604-wind-demand.csv");
    assertThat(assessment.notes().reliedOn())
        .filteredOn(value -> value.standing() == Standing.SUPPLIED)
        .extracting(Provenance::source)
        .containsExactly("your own nzs3604-wind-demand.csv");
  }

  @Test
  void aReplacedLimitReachesTheRules() throws IOException {
    replace("nzs3604-limits.csv", "wall lines,6,m", "wall lines,5.5,m");
    assertThat(checker().check(Draft.house().tables().building()).findings())
        .filteredOn(Finding::blocksAPass)
        .extracting(finding -> finding.rule().id(), Finding::limit)
        .containsExactly(tuple("NZS-LINE-SPACING", 5.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nzs3604-earthquake-factor.csv | 1,C,0.4 | 1,C, | row 4, column factor: found a blank",
        "nzs3604-earthquake-factor.csv | 1,C,0.4 | 1,C,-1 | expected a number",
        "nzs3604-earthquake-factor.csv | 1,C,0.4 | 1,C,0,4 | more cells than headings",
        "nzs3604-earthquake-factor.csv | 1,C,0.4 | 1,B,0.4 | row 4 repeats",
        "nzs3604-earthquake-factor.csv | 1,C,0.4 | 1,F,0.4 | one of A, B, C, D, E",
        "nzs3604-earthquake-factor.csv | soil | ground | no column soil",
        "nzs3604-limits.csv | max-height | tallest | no row named max-height",
        "nzs3604-limits.csv | lines,6,m | lines,6000,mm | unit of spacing"
      })
  void aBadReplacementIsRefusedAtOnce(String table, String from, String to, String message)
      throws IOException {
    replace(table, from, to);
    assertThatThrownBy(this::checker)
        .isInstanceOf(UnusableInputException.class)
        .hasMessageContaining(table)
        .hasMessageContaining(message);
  }

  @Test
  void aFolderThatReplacesNothingIsRefused() throws IOException {
    assertThatThrownBy(this::checker).hasMessageContaining("holds no .csv file");
    Files.writeString(folder.resolve("wind-demand.csv"), "a\n1\n");
    assertThatThrownBy(this::checker).hasMessageContaining("replaces nothing");
  }
}
