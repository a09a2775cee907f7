package org.bracecheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.cli.Run;
import org.bracecheck.input.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored and programmed against in format 1. Its files must never be rewritten. */
class CompatibilityTest {
  private static final Path FROZEN = Path.of("src/test/resources/format-1");
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @CsvSource({"nzs3604,xlsx,0", "nzs3604,json,0", "csa-o86,xlsx,1", "csa-o86,json,1"})
  void aStoredBuildingOpensWhole(String name, String extension, int status) throws IOException {
    Path file = FROZEN.resolve(name + "." + extension);
    Tables tables = Tables.read(file);

    assertThat(JSON.readTree(tables.toJson()))
        .isEqualTo(JSON.readTree(FROZEN.resolve(name + ".json").toFile()));
    assertThat(tables.building().file().warnings()).isEmpty();
    assertThat(Run.of("check", file, "--json").status()).isEqualTo(status);
  }

  @Test
  void theResultKeepsItsFields() throws IOException {
    JsonNode result = Run.of("check", FROZEN.resolve("nzs3604.xlsx"), "--json").json();

    assertThat(Files.readAllLines(FROZEN.resolve("result-fields.txt")))
        .isNotEmpty()
        .noneMatch(field -> result.at(field).isMissingNode());
  }

  @Test
  void everyRuleKeepsItsId() throws IOException {
    assertThat(Run.of("rules").out().split("\\s+", -1))
        .containsAll(Files.readAllLines(FROZEN.resolve("rule-ids.txt")));
  }

  @Test
  void aNewerFormatIsRefused(@TempDir Path folder) throws IOException {
    String stored = Files.readString(FROZEN.resolve("nzs3604.json"));
    Path newer = folder.resolve("newer.json");
    Files.writeString(newer, stored.replace("\"format\": 1", "\"format\": 2"));

    Run run = Run.of("check", newer, "--json");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("building.format", "newer version of Bracecheck");
  }
}
