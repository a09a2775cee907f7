package org.bracecheck.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.bracecheck.exhibit.Exhibit;
import org.bracecheck.exhibit.Paragraph;
import org.bracecheck.exhibit.Steps;
import org.bracecheck.exhibit.Table;

/** Lays text out for a terminal. */
public final class PlainText {
  private static final int WIDTH = 100;
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private PlainText() {}

  /** Without control characters, by which a name in a workbook could redraw the terminal. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** A paragraph wrapped under an indent, ending with a newline. */
  public static String wrap(String indent, String text) {
    String oneLine = printable(text).replace('\n', ' ');
    return indent + WordUtils.wrap(oneLine, WIDTH - indent.length(), "\n" + indent, false) + "\n";
  }

  /** The exhibits that are words and numbers. Charts and drawings need a page. */
  public static String of(List<Exhibit> exhibits) {
    return exhibits.stream()
        .map(PlainText::of)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String of(Exhibit exhibit) {
    if (exhibit instanceof Paragraph paragraph) {
      return wrap("", paragraph.text());
    }
    if (exhibit instanceof Steps steps) {
      return steps.lines().stream()
          .map(line -> "  " + printable(line) + "\n")
          .collect(Collectors.joining("", printable(steps.caption()) + "\n", ""));
    }
    return exhibit instanceof Table table ? printable(table.caption()) + "\n" + grid(table) : "";
  }

  /** A table without its caption. Columns that hold numbers are set to the right. */
  public static String grid(Table table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.headings());
    for (List<Table.Cell> row : table.rows()) {
      lines.add(row.stream().map(cell -> printable(cell.text()).replace("\n", "; ")).toList());
    }
    List<StringBuilder> text = lines.stream().map(line -> new StringBuilder()).toList();
    for (int i = 0; i < table.headings().size(); i++) {
      int column = i;
      int width = lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
      boolean numeric = table.rows().stream().anyMatch(row -> row.get(column).number() != null);
      for (int row = 0; row < lines.size(); row++) {
        String cell = lines.get(row).get(column);
        String padding = " ".repeat(width - cell.length());
        text.get(row).append("  ").append(numeric ? padding + cell : cell + padding);
      }
    }
    return text.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
