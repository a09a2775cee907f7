package org.bracecheck.input.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.input.Tables;
import org.bracecheck.testing.ExampleWorkbook;
import org.bracecheck.testing.GeneratedPage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedFilesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static Schema schema;

  @BeforeAll
  static void loadSchema() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(InputSchema.text());
  }

  @Test
  void theColumnReferenceIsCurrent() throws IOException {
    String page = Files.readString(Path.of("docs/input.md"));

    GeneratedPage.assertCurrent(
        "docs/input.md",
        page.substring(0, page.indexOf(ColumnReference.HEADING)) + ColumnReference.text());
  }

  @Test
  void theManualsExampleIsReadWithoutRemark() throws IOException {
    String yaml =
        Files.readString(Path.of("docs/input.md")).split("```yaml\n", -1)[1].split("```", -1)[0];

    assertThat(Tables.read("a.yaml", yaml.getBytes(UTF_8)).building().file().warnings()).isEmpty();
    assertThat(schema.validate(yaml, InputFormat.YAML)).isEmpty();
  }

  @Test
  void theSchemaIsCurrent() throws IOException {
    GeneratedPage.assertCurrent("docs/schema/input.schema.json", InputSchema.text());
  }

  @ParameterizedTest
  @MethodSource("org.bracecheck.testing.ExampleWorkbook#all")
  void theSchemaTakesEachExample(Path example) {
    assertThat(schema.validate(Tables.read(example).toJson(), InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'\"length\":1.2', '\"length\":1200'",
    "'\"length\":1.2', '\"lenght\":1.2'",
    "High, Breezy",
    "'\"system\":\"BL1-H\",', ''",
    "'\"name\"', '\"code\":\"CSA O86\",\"name\"'"
  })
  void theSchemaRefusesAFault(String right, String wrong) {
    String json = Tables.read(CASES.resolve("single-storey")).toJson();

    assertThat(schema.validate(json.replace(right, wrong), InputFormat.JSON)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-storey", "three-blocks", "faulty"})
  void eachExampleHoldsItsCase(String name) throws IOException {
    ExampleWorkbook.assertHolds(name, Tables.read(CASES.resolve(name)));
  }
}
