package org.bracecheck.input.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bracecheck.input.problem.Refusal;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.InputLimits;
import org.bracecheck.input.sheet.Sheet;
import org.bracecheck.input.sheet.SheetBuilder;
import org.jspecify.annotations.Nullable;

/** Reads each key of a JSON object as a sheet whose columns are its objects' keys. */
class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(100).maxNameLength(1000).build())
          .build();

  private final String language;
  private final Remarks remarks;
  private final InputLimits limits = new InputLimits();

  JsonReader(String language, Remarks remarks) {
    this.language = language;
    this.remarks = remarks;
  }

  JsonParser open(String text) throws IOException {
    return FACTORY.createParser(text);
  }

  /** The scalar that the parser is at. */
  @Nullable Cell scalar(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Cell.ofNumber(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> Cell.ofBoolean(parser.getBooleanValue());
      case VALUE_NULL -> null;
      default -> Cell.ofText(parser.getText());
    };
  }

  final List<Sheet> read(String text) {
    try (JsonParser parser = open(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new Refusal(
            language + " that is not one object",
            "an object with the keys building, levels, lines and walls");
      }
      List<Sheet> sheets = new ArrayList<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        Sheet sheet = sheet(key, parser);
        if (!key.equals("$schema")) {
          sheets.add(sheet);
        }
      }
      if (parser.nextToken() != null && parser.currentToken() != JsonToken.VALUE_NULL) {
        throw new Refusal(
            "more than one " + language + " document",
            "one building; `bracecheck audit` takes JSON Lines");
      }
      return sheets;
    } catch (StreamConstraintsException e) {
      throw InputLimits.beyond(language + " with a number, a key or a text that is far too long");
    } catch (JsonProcessingException e) {
      throw syntaxError(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Refusal syntaxError(JsonProcessingException e) {
    JsonLocation at = e.getLocation();
    String where =
        at == null || at.getLineNr() < 1
            ? ""
            : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    boolean cutOff =
        e instanceof JsonEOFException
            || String.valueOf(e.getOriginalMessage()).contains("end-of-input");
    return new Refusal(
        language + (cutOff ? " that is cut off" : " that cannot be parsed") + where,
        "well-formed " + language);
  }

  private Sheet sheet(String name, JsonParser parser) throws IOException {
    SheetBuilder sheet = new SheetBuilder(name, false, limits);
    Map<String, Integer> columns = new LinkedHashMap<>();
    JsonToken token = parser.nextToken();
    if (token == JsonToken.START_ARRAY) {
      for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
        item(parser, name, index, columns, sheet);
      }
    } else if (token != JsonToken.VALUE_NULL) {
      item(parser, name, -1, columns, sheet);
    }
    return sheet.buildKeyed(columns.keySet());
  }

  /** An item that is not an object becomes a row with one cell, under the key that is empty. */
  private void item(
      JsonParser parser, String name, int index, Map<String, Integer> columns, SheetBuilder sheet)
      throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      sheet.put(column("", columns), value(parser));
    } else {
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        int column = column(key, columns);
        parser.nextToken();
        if (sheet.has(column)) {
          remarks.problem(
              name + (index < 0 ? "" : "[" + index + "]"),
              "the key " + Remarks.quote(key) + " twice",
              "each key once");
        }
        sheet.put(column, value(parser));
      }
    }
    sheet.endRow(index, false);
  }

  private static int column(String key, Map<String, Integer> columns) {
    Integer known = columns.get(key);
    if (known != null) {
      return known;
    }
    InputLimits.checkColumns(columns.size() + 1);
    columns.put(key, columns.size());
    return columns.size() - 1;
  }

  private @Nullable Cell value(JsonParser parser) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return scalar(parser);
    }
    Cell cell =
        Cell.unusable(parser.currentToken() == JsonToken.START_ARRAY ? "a list" : "an object");
    for (int depth = 1; depth > 0; ) {
      JsonToken token = parser.nextToken();
      depth += token.isStructStart() ? 1 : 0;
      depth -= token.isStructEnd() ? 1 : 0;
      if (parser.getParsingContext().getNestingDepth() > InputLimits.NESTING) {
        throw InputLimits.beyond(language + " nested more than " + InputLimits.NESTING + " deep");
      }
    }
    return cell;
  }
}
