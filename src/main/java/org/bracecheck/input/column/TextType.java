package org.bracecheck.input.column;

import java.util.regex.Pattern;
import org.bracecheck.input.problem.Refusal;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.model.Code;

/** Text as it was typed. */
public enum TextType implements ValueType<String> {
  /** Any text. A date is kept, in its ISO form. */
  FREE,
  /** A name that other rows and the reports refer to. */
  LABEL;

  private static final int MAX_LABEL = 200;

  @Override
  public String read(Cell cell, Notation notation) {
    if (cell.kind() == Cell.Kind.UNUSABLE) {
      throw refuse(cell, notation);
    }
    String text = cell.asText();
    if (this == FREE) {
      return text;
    }
    if (cell.kind() == Cell.Kind.DATE || looksLikeDate(text)) {
      throw new Refusal(
          cell.isText() ? "the date " + cell.describe() : cell.describe(),
          "a name. Spreadsheets turn names such as 1-2 into dates: format the column as Text and type the name again");
    }
    if (text.length() > MAX_LABEL) {
      throw new Refusal(cell.describe(), "a name of at most " + MAX_LABEL + " characters");
    }
    return text;
  }

  @Override
  public String expected(Code code) {
    return this == FREE ? "text" : "a name";
  }

  /** What is left of such a name once the sheet is saved as CSV: 2-Jan, Jan-02 or 1/02/2026. */
  private static boolean looksLikeDate(String text) {
    return text.length() >= 5
        && (text.indexOf('-') > 0 || text.indexOf('/') > 0)
        && (Character.isDigit(text.charAt(0)) || Character.isDigit(text.charAt(text.length() - 1)))
        && Dates.TYPED.matcher(text).matches();
  }

  private static final class Dates {
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)";
    static final Pattern TYPED =
        Pattern.compile(
            "\\d\\d?-"
                + MONTH
                + "(-\\d{2,4})?|"
                + MONTH
                + "-\\d\\d|\\d\\d?/\\d\\d?/(19|20)\\d\\d|(19|20)\\d\\d-\\d\\d-\\d\\d",
            Pattern.CASE_INSENSITIVE);
  }
}
