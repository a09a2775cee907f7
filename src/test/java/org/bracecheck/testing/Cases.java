package org.bracecheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The buildings whose results a separate script worked out from the methods. */
public final class Cases {
  public static final Path FOLDER = Path.of("src/test/resources/cases");

  private static final Set<String> RULES_WITH_LISTED_FAILURES =
      Set.of(
          "NZS-TOTAL",
          "NZS-LINE-MIN",
          "NZS-LINE-SPACING",
          "NZS-MIN-LENGTH",
          "CSA-STOREY-SHEAR",
          "CSA-GYPSUM-SHARE",
          "CSA-GYPSUM-HEIGHT",
          "CSA-ASPECT");

  private Cases() {}

  /** Compares a JSON result with a case's, whose figures are rounded to three places. */
  public static void assertExpected(String name, JsonNode result) throws IOException {
    JsonNode expected =
        new ObjectMapper().readTree(FOLDER.resolve(name + ".expected.json").toFile());
    assertThat(result.get("verdict")).isEqualTo(expected.get("verdict"));
    assertSameRows(
        expected.get("demands").valueStream().toList(),
        result.get("demands").valueStream().toList());
    if (!expected.get("walls").isEmpty()) {
      assertSameRows(
          expected.get("walls").valueStream().toList(), result.get("walls").valueStream().toList());
    }
    assertSameRows(
        expected.get("failed").valueStream().toList(),
        result
            .get("findings")
            .valueStream()
            .filter(finding -> finding.get("status").asText().equals("fail"))
            .filter(finding -> RULES_WITH_LISTED_FAILURES.contains(finding.get("rule").asText()))
            .toList());
  }

  private static void assertSameRows(List<JsonNode> expected, List<JsonNode> actual) {
    assertThat(actual).hasSameSizeAs(expected);
    for (JsonNode row : expected) {
      assertThat(actual).as("a row like %s", row).anyMatch(candidate -> matches(row, candidate));
    }
  }

  private static boolean matches(JsonNode expected, JsonNode actual) {
    return expected
        .propertyStream()
        .allMatch(
            field -> {
              JsonNode value = actual.path(field.getKey());
              return field.getValue().isNumber()
                  ? value.isNumber()
                      && Math.abs(value.asDouble() - field.getValue().asDouble()) < 1e-3
                  : value.equals(field.getValue());
            });
  }
}
