package org.bracecheck.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bracecheck.model.Code;

/** Small turns of phrase that the reports share. */
public final class Words {
  /** What stands where there is no figure. */
  public static final String NONE = "–";

  private Words() {}

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Such as {@code 1 check} or {@code 3 checks}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items, int most, String separator) {
    return items.size() <= most
        ? String.join(separator, items)
        : String.join(separator, items.subList(0, most))
            + " and "
            + (items.size() - most)
            + " more";
  }

  /** Those of the parts that are not empty, with a dot between them. */
  public static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }

  /** The last word of the standard's name for a line, to head a narrow column. */
  public static String lineHeading(Code.Terms terms) {
    return capitalised(terms.line().substring(terms.line().lastIndexOf(' ') + 1));
  }

  /** Cut to a number of characters, with an ellipsis if any were lost. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** With U+FFFD in place of each character that XML, and so a PDF or a workbook, cannot hold. */
  public static String legible(String text) {
    StringBuilder legible = null;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!isLegible(c)) {
        legible = legible == null ? new StringBuilder(text) : legible;
        legible.setCharAt(i, '\ufffd');
      }
      i += Character.charCount(c);
    }
    return legible == null ? text : legible.toString();
  }

  private static boolean isLegible(int c) {
    if (c < ' ') {
      return c == '\n' || c == '\r' || c == '\t';
    }
    return c < Character.MIN_SURROGATE
        || (c > Character.MAX_SURROGATE && c != 0xfffe && c != 0xffff);
  }
}
