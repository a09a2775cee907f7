package org.bracecheck.input.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import org.bracecheck.input.problem.Refusal;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.InputLimits;
import org.jspecify.annotations.Nullable;

/** Reads YAML as JSON is read, but takes each scalar as it was typed: 1.10, 010 and no are text. */
final class YamlReader extends JsonReader {
  private static final YAMLFactory FACTORY =
      YAMLFactory.builder().enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL).build();

  YamlReader(Remarks remarks) {
    super("YAML", remarks);
  }

  @Override
  JsonParser open(String text) throws IOException {
    InputLimits.checkSize(text.length(), InputLimits.YAML_BYTES, "YAML of");
    return FACTORY.createParser(text);
  }

  @Override
  @Nullable Cell scalar(JsonParser parser) throws IOException {
    if (((YAMLParser) parser).isCurrentAlias()) {
      throw new Refusal(
          "the YAML alias *"
              + parser.getText()
              + " at line "
              + parser.currentTokenLocation().getLineNr(),
          "each value written out");
    }
    return parser.currentToken() == JsonToken.VALUE_NULL ? null : Cell.ofText(parser.getText());
  }
}
