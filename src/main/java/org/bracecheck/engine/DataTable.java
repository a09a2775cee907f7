package org.bracecheck.engine;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bracecheck.assessment.Provenance;
import org.bracecheck.assessment.Standing;
import org.bracecheck.model.Labelled;
import org.bracecheck.model.UnusableInputException;
import org.jspecify.annotations.Nullable;

/**
 * A CSV table of a pack. A bad cell in it is reported by file, row and column.
 *
 * @param supplied whether the user's file replaced the shipped one
 */
public record DataTable(String fileName, boolean supplied, List<Row> rows) {

  static DataTable parse(String fileName, String text, boolean supplied) {
    List<List<String>> lines = split(fileName, text);
    List<Row> rows = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (!String.join("", lines.get(i)).isEmpty()) {
        rows.add(new Row(fileName, i + 1, lines.get(0), lines.get(i)));
      }
    }
    if (rows.isEmpty()) {
      throw new UnusableInputException(fileName + " has no rows under its headings.");
    }
    rows.forEach(Row::requireNoSpareCell);
    return new DataTable(fileName, supplied, List.copyOf(rows));
  }

  private static List<List<String>> split(String fileName, String text) {
    List<List<String>> lines = new ArrayList<>();
    try (JsonParser parser = new CsvFactory().createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          lines.add(new ArrayList<>());
        } else if (token.isScalarValue()) {
          lines.get(lines.size() - 1).add(parser.getText().strip());
        }
      }
    } catch (IOException e) {
      throw new UnusableInputException(fileName + " is not CSV: check its quotation marks.", e);
    }
    return lines;
  }

  /** Where a value of this table came from: the shipped source, unless the user replaced it. */
  public Provenance provenance(String what, String value, Standing standing, String source) {
    return supplied
        ? new Provenance(what, value, Standing.SUPPLIED, "your own " + fileName)
        : new Provenance(what, value, standing, source);
  }

  /** As above, for a row that has its own {@code standing} and {@code source}. */
  public Provenance provenance(String what, String value, Row row) {
    Standing standing = supplied ? Standing.SUPPLIED : row.choice("standing", Standing.class);
    return provenance(what, value, standing, row.optional("source"));
  }

  /** One row, read by its headings. */
  public record Row(String fileName, int index, List<String> headings, List<String> cells) {

    /** The cell's text; empty if the cell is, or if the table has no such column. */
    public String optional(String heading) {
      int column = headings.indexOf(heading);
      return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    public String text(String heading) {
      if (optional(heading).isEmpty()) {
        throw refuse(heading, "a value");
      }
      return optional(heading);
    }

    /** A number, which in these tables is never negative. */
    public double number(String heading) {
      try {
        double number = new BigDecimal(optional(heading)).doubleValue();
        if (number >= 0 && Double.isFinite(number)) {
          return number;
        }
      } catch (NumberFormatException e) {
        // Refused below, like any other wrong value.
      }
      throw refuse(heading, "a number, 0 or more");
    }

    public int wholeNumber(String heading) {
      double number = number(heading);
      if (number != Math.rint(number)) {
        throw refuse(heading, "a whole number");
      }
      return (int) number;
    }

    /** A number, or null where the cell is blank; the column itself must be there. */
    public @Nullable Double numberOrNull(String heading) {
      return headings.contains(heading) && optional(heading).isEmpty() ? null : number(heading);
    }

    public boolean yes(String heading) {
      return oneOf(heading, List.of("yes", "no"), answer -> answer).equals("yes");
    }

    public <T extends Enum<T> & Labelled> T choice(String heading, Class<T> type) {
      return oneOf(heading, List.of(type.getEnumConstants()), choice -> choice.label());
    }

    public <T> T oneOf(String heading, List<T> choices, Function<T, String> label) {
      for (T choice : choices) {
        if (label.apply(choice).equalsIgnoreCase(optional(heading))) {
          return choice;
        }
      }
      throw refuse(heading, "one of " + String.join(", ", choices.stream().map(label).toList()));
    }

    /** Adds this row's entry to a look-up. A second row for one key would hide the first. */
    public <K, V> void putOnce(Map<K, V> entries, K key, V value) {
      if (entries.putIfAbsent(key, value) != null) {
        throw new UnusableInputException(place() + " repeats an earlier row.");
      }
    }

    /** The error for a cell that does not hold what was expected. */
    public UnusableInputException refuse(String heading, String expected) {
      if (!headings.contains(heading)) {
        return new UnusableInputException(
            fileName + " has no column " + heading + ". Its headings must be the shipped table's.");
      }
      String found = optional(heading).isEmpty() ? "a blank" : '"' + optional(heading) + '"';
      return new UnusableInputException(
          place() + ", column " + heading + ": found " + found + ", expected " + expected + ".");
    }

    private void requireNoSpareCell() {
      if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new UnusableInputException(
            place() + " has more cells than headings. Use commas between cells only.");
      }
    }

    private String place() {
      return fileName + " row " + index;
    }
  }
}
