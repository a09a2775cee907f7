package org.bracecheck.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.InputLimits;
import org.bracecheck.input.sheet.Sheet;
import org.bracecheck.input.sheet.SheetBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Streams an OpenDocument spreadsheet. The libraries for it build the whole sheet in memory, with
 * each of the million repeats of an empty row, and so cannot be held to the input's limits.
 */
final class OdsReader {
  private final Xml xml;
  private final InputLimits limits = new InputLimits();
  private final Set<String> hiddenTableStyles = new HashSet<>();
  private final Set<String> struckStyles = new HashSet<>();
  private final List<String> columnStyles = new ArrayList<>();

  private OdsReader(Xml xml) {
    this.xml = xml;
  }

  static List<Sheet> read(Zip zip) throws IOException, XMLStreamException {
    if (zip.has("META-INF/manifest.xml")
        && new String(zip.read("META-INF/manifest.xml"), UTF_8).contains("encryption-data")) {
      throw Unreadable.encrypted();
    }
    if (zip.has("mimetype") && !new String(zip.read("mimetype"), UTF_8).contains("spreadsheet")) {
      throw Unreadable.other("an OpenDocument file that is not a spreadsheet");
    }
    try (Xml xml = new Xml(zip.read("content.xml"))) {
      return new OdsReader(xml).sheets();
    }
  }

  private List<Sheet> sheets() throws XMLStreamException {
    List<Sheet> sheets = new ArrayList<>();
    String style = "";
    while (xml.next()) {
      if (xml.name().equals("style")) {
        style = xml.attribute("name");
      } else if (xml.name().equals("table-properties")
          && xml.attribute("display").equals("false")) {
        hiddenTableStyles.add(style);
      } else if (xml.name().equals("text-properties")
          && xml.attribute("text-line-through-style").equals("solid")) {
        struckStyles.add(style);
      } else if (xml.name().equals("table")) {
        sheets.add(table());
      }
    }
    sheets.removeIf(sheet -> sheet.name().equals(Sheet.HELP));
    return sheets;
  }

  private Sheet table() throws XMLStreamException {
    SheetBuilder sheet =
        new SheetBuilder(
            xml.attribute("name"), hiddenTableStyles.contains(xml.attribute("style-name")), limits);
    columnStyles.clear();
    int row = 1;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.name().equals("table-column")) {
        columns(sheet);
      } else if (xml.name().equals("table-row")) {
        int repeats = repeats("number-rows-repeated");
        boolean hidden = isHidden();
        cells(sheet, row);
        sheet.endRows(row, repeats, hidden);
        row = Math.addExact(row, repeats);
      } else if (xml.name().equals("shapes")) {
        xml.skip();
      }
    }
    return sheet.build();
  }

  private void columns(SheetBuilder sheet) {
    int first = columnStyles.size();
    int count = Math.min(repeats("number-columns-repeated"), InputLimits.COLUMNS - first);
    columnStyles.addAll(Collections.nCopies(count, xml.attribute("default-cell-style-name")));
    if (isHidden()) {
      sheet.hideColumns(first, first + count - 1);
    }
  }

  private void cells(SheetBuilder sheet, int row) throws XMLStreamException {
    int column = 0;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      int repeats = repeats("number-columns-repeated");
      int span = repeats("number-rows-spanned");
      String style = xml.attribute("style-name");
      Cell cell = cell();
      if (cell != null && span > 1) {
        sheet.merge(row, row + span - 1, column);
      }
      for (int at = column; cell != null && at - column < repeats; at++) {
        boolean struck =
            struckStyles.contains(
                style.isEmpty() && at < columnStyles.size() ? columnStyles.get(at) : style);
        sheet.put(at, struck ? cell.struckOut() : cell);
      }
      column = Math.addExact(column, repeats);
    }
  }

  private @Nullable Cell cell() throws XMLStreamException {
    // Where LibreOffice adds a value-type of its own, such as "error", that one is found.
    String type = xml.name().equals("table-cell") ? xml.attribute("value-type") : "covered";
    boolean formula = !xml.attribute("formula").isEmpty();
    String string = xml.attribute("string-value");
    Cell typed =
        switch (type) {
          case "float", "currency" -> Cell.ofNumber(Double.parseDouble(xml.attribute("value")));
          case "percentage" -> Cell.ofPercentage(Double.parseDouble(xml.attribute("value")));
          case "boolean" -> Cell.ofBoolean(xml.flag("boolean-value"));
          case "date" -> Cell.ofIsoDate(xml.attribute("date-value"));
          case "time" -> Cell.ofDate(xml.attribute("time-value"));
          default -> null;
        };
    String shown = paragraphs();
    if (typed != null || type.equals("covered")) {
      return typed;
    }
    if (type.equals("error")) {
      return Cell.ofError(shown);
    }
    return formula && type.isEmpty() && shown.isEmpty()
        ? Formulas.NO_RESULT
        : Cell.ofText(string.isEmpty() ? shown : string);
  }

  private String paragraphs() throws XMLStreamException {
    String text = "";
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.name().equals("p")) {
        text = text.concat(xml.text()).concat(" ");
        Xml.checkLength(text.length());
      } else {
        xml.skip();
      }
    }
    return text;
  }

  private boolean isHidden() {
    return xml.attribute("visibility").equals("collapse")
        || xml.attribute("visibility").equals("filter");
  }

  private int repeats(String attribute) {
    return Math.max(1, xml.integer(attribute, 1));
  }
}
