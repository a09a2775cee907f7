package org.bracecheck.input.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Row;
import org.bracecheck.input.column.TableSpec;
import org.bracecheck.input.table.BuildingTable;
import org.bracecheck.input.table.TableSet;

/** Writes tables as one line of JSON. */
public final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonWriter() {}

  public static String write(TableSet tables) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      json.writeFieldName(BuildingTable.TABLE.key());
      write(tables.building(), json);
      for (TableSpec table : TableSet.specs(tables.code())) {
        if (!tables.rows(table).isEmpty() || TableSet.ESSENTIAL.contains(table)) {
          json.writeArrayFieldStart(table.key());
          for (Row row : tables.rows(table)) {
            write(row, json);
          }
          json.writeEndArray();
        }
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Row row, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Column<?> column : row.table().columns()) {
      Object value = row.plain(column);
      if (value != null) {
        json.writeObjectField(column.key(), value);
      }
    }
    json.writeEndObject();
  }
}
