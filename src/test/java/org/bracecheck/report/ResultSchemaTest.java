package org.bracecheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.cli.Run;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultSchemaTest {
  private static final Path SCHEMA = Path.of("docs/schema/result.schema.json");

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(SCHEMA));
  }

  @ParameterizedTest
  @MethodSource("org.bracecheck.testing.ExampleWorkbook#all")
  void eachExamplesResultFitsTheSchema(Path example) throws IOException {
    Run run = Run.of("check", example, "--json");
    assertThat(schema().validate(run.out(), InputFormat.JSON)).isEmpty();
    assertThat(new ObjectMapper().readTree(SCHEMA.toFile()).get("properties").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(() -> run.json().fieldNames());
  }

  @Test
  void unknownFiguresFitButAnUnknownVerdictDoesNot() throws IOException {
    String json =
        JsonReport.of(Draft.house().building("wind_zone: null").wall("A1", "system: X").check());
    assertThat(schema().validate(json, InputFormat.JSON)).isEmpty();
    assertThat(schema().validate(json.replace("\"incomplete\"", "\"fine\""), InputFormat.JSON))
        .isNotEmpty();
  }
}
