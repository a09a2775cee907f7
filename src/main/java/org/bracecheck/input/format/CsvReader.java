package org.bracecheck.input.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.bracecheck.input.problem.Refusal;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.DecimalMark;
import org.bracecheck.input.sheet.InputLimits;
import org.bracecheck.input.sheet.Sheet;
import org.bracecheck.input.sheet.SheetBuilder;
import org.jspecify.annotations.Nullable;

/** Reads CSV files, whichever separator and decimal mark they were saved with. */
final class CsvReader {
  private static final CsvFactory FACTORY = new CsvFactory();
  private static final String SEPARATORS = "\t;,|";
  private static final int SAMPLE_LINES = 200;

  private final InputLimits limits = new InputLimits();
  private final Set<DecimalMark> folderMarks = EnumSet.noneOf(DecimalMark.class);

  private record File(Sheet sheet, char separator, Set<DecimalMark> marks) {}

  private CsvReader() {}

  static List<Sheet> read(SortedMap<String, byte[]> contents, Remarks remarks) {
    CsvReader reader = new CsvReader();
    List<File> files = new ArrayList<>();
    contents.forEach(
        (name, content) -> {
          try {
            Formats.refuseUnlessText(content);
            files.add(reader.file(name, TextFile.decode(name, content, remarks)));
          } catch (Refusal refusal) {
            remarks.cellProblem("", refusal.at(name));
          }
        });
    remarks.throwIfProblems();
    return files.stream().map(file -> file.sheet().withDecimalMark(reader.markOf(file))).toList();
  }

  private File file(String name, String whole) {
    // Excel reads, and some programs write, a first line such as "sep=;".
    boolean declared = whole.regionMatches(true, 0, "sep=", 0, 4) && whole.length() > 5;
    char separator = declared ? whole.charAt(4) : separator(whole);
    String text = declared ? whole.substring(5).stripLeading() : whole;
    SheetBuilder sheet = new SheetBuilder(tableName(name), false, limits);
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    SplitNumbers splits = new SplitNumbers();
    int row = 1;
    try (CsvParser parser = FACTORY.createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      int column = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          splits.endRow(row);
          sheet.endRow(row++, false);
          column = 0;
        } else if (token == JsonToken.VALUE_STRING) {
          splits.add(parser.getText());
          sheet.put(column++, cell(parser.getText(), separator, row, marks));
        }
      }
    } catch (JsonProcessingException e) {
      throw unbalanced(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (separator == ',') {
      splits.refuseAny();
    }
    folderMarks.addAll(marks);
    return new File(sheet.build(), separator, marks);
  }

  /** A spreadsheet that exports every sheet names each file "Workbook - Sheet.csv". */
  private static String tableName(String fileName) {
    String stem = fileName.substring(0, fileName.lastIndexOf('.'));
    return stem.contains(" - ") ? stem.substring(stem.lastIndexOf(" - ") + 3) : stem;
  }

  private static Refusal unbalanced(int row) {
    return new Refusal(
        "a stray quotation mark in row " + row,
        "quotation marks in pairs around a cell, and doubled inside it");
  }

  private static @Nullable Cell cell(String raw, char separator, int row, Set<DecimalMark> marks) {
    // Two stray quotation marks would swallow the rows between them into one cell.
    if (raw.indexOf('\n') >= 0
        && raw.lines()
            .skip(1)
            .anyMatch(
                line ->
                    line.chars().filter(c -> c == separator).count() >= 3
                        && !line.contains(separator + " "))) {
      throw unbalanced(row);
    }
    // ="007" is how a CSV keeps a spreadsheet from changing a label.
    boolean guarded = raw.length() > 2 && raw.startsWith("=\"") && raw.endsWith("\"");
    Cell cell = Cell.ofText(guarded ? raw.substring(2, raw.length() - 1) : raw);
    if (cell == null) {
      return null;
    }
    DecimalMark mark = markShownBy(cell.text());
    if (mark != DecimalMark.UNKNOWN) {
      marks.add(mark);
    }
    return cell;
  }

  /** 9,5 and 0.125 show their decimal mark; 1,200 does not. */
  private static DecimalMark markShownBy(String text) {
    int at = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == '.' || c == ',') && at < 0 && i > 0) {
        at = i;
      } else if (c < '0' || c > '9') {
        return DecimalMark.UNKNOWN;
      }
    }
    int decimals = text.length() - at - 1;
    if (at < 0 || decimals == 0 || (decimals == 3 && text.charAt(0) != '0')) {
      return DecimalMark.UNKNOWN;
    }
    return text.charAt(at) == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** A file's own numbers settle it; failing those, the folder's; failing those, the separator. */
  private DecimalMark markOf(File file) {
    Set<DecimalMark> marks = file.marks().isEmpty() ? folderMarks : file.marks();
    if (marks.isEmpty()) {
      return file.separator() == ',' ? DecimalMark.POINT : DecimalMark.UNKNOWN;
    }
    DecimalMark mark = marks.size() == 1 ? marks.iterator().next() : DecimalMark.UNKNOWN;
    return mark == DecimalMark.COMMA && file.separator() == ',' ? DecimalMark.UNKNOWN : mark;
  }

  /** The separator that most lines have outside quotation marks. A comma loses a tie. */
  private static char separator(String text) {
    int[] lines = new int[SEPARATORS.length()];
    text.lines()
        .limit(SAMPLE_LINES)
        .forEach(
            line -> {
              boolean[] seen = new boolean[lines.length];
              boolean quoted = false;
              for (int i = 0; i < line.length(); i++) {
                quoted ^= line.charAt(i) == '"';
                int which = quoted ? -1 : SEPARATORS.indexOf(line.charAt(i));
                if (which >= 0 && !seen[which]) {
                  seen[which] = true;
                  lines[which]++;
                }
              }
            });
    int best = SEPARATORS.indexOf(',');
    for (int i = lines.length - 1; i >= 0; i--) {
      boolean beatsComma =
          i < SEPARATORS.indexOf(',') && lines[i] > 0 && 4 * lines[i] >= 3 * lines[best];
      best = lines[i] > lines[best] || beatsComma ? i : best;
    }
    return SEPARATORS.charAt(best);
  }
}
