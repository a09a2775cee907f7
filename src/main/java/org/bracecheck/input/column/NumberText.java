package org.bracecheck.input.column;

import org.jspecify.annotations.Nullable;

/**
 * A number that was typed as text, such as {@code 1.2 m}, {@code 9,5} or {@code 1 200 mm}.
 *
 * @param value what it means, with a doubtful mark taken as the decimal mark
 * @param doubtfulMark the mark in {@code 1,200} or {@code 1.200}, which may group thousands; else 0
 * @param suffix what follows the number
 */
record NumberText(double value, char doubtfulMark, String suffix) {
  private static final int MAX_LENGTH = 60;
  private static final int GROUP = 3;

  static @Nullable NumberText parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    char sign = text.charAt(0);
    boolean negative = sign == '-' || sign == '−' || sign == '–';
    int start = negative || sign == '+' ? 1 : 0;
    int end = endOfDigits(text, start);
    String digits = text.substring(start, end);
    String plain = withoutGrouping(digits);
    if (plain == null) {
      return null;
    }
    int afterExponent = endOfExponent(text, end);
    double value =
        Double.parseDouble(
            afterExponent == end ? plain : plain + text.substring(end, afterExponent));
    char doubtful = afterExponent == end ? doubtfulMark(digits) : 0;
    return new NumberText(
        negative ? -value : value, doubtful, text.substring(afterExponent).strip());
  }

  /** What it means if its doubtful mark groups thousands. */
  double asThousands() {
    return Math.rint(value * 1000);
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (isDigit(text, end) || (isMark(text, end) && isDigit(text, end + 1))) {
      end++;
    }
    return end;
  }

  private static int endOfExponent(String text, int start) {
    if (!text.regionMatches(true, start, "e", 0, 1)) {
      return start;
    }
    int end =
        text.startsWith("-", start + 1) || text.startsWith("+", start + 1) ? start + 2 : start + 1;
    if (!isDigit(text, end)) {
      return start;
    }
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  /** The digits with a decimal point and no other mark, or null if the marks make no sense. */
  private static @Nullable String withoutGrouping(String digits) {
    int first = nextMark(digits, 0);
    if (first == digits.length()) {
      return digits.isEmpty() ? null : digits;
    }
    char mark = digits.charAt(first);
    if (isDecimalMark(mark) && nextMark(digits, first + 1) == digits.length()) {
      return digits.replace(',', '.');
    }
    if (first == 0 || first > GROUP || digits.charAt(0) == '0') {
      return null;
    }
    int at = first;
    while (at < digits.length() && digits.charAt(at) == mark) {
      if (nextMark(digits, at + 1) != at + 1 + GROUP) {
        return null;
      }
      at += 1 + GROUP;
    }
    boolean endsWell =
        at == digits.length()
            || (isDecimalMark(digits.charAt(at)) && nextMark(digits, at + 1) == digits.length());
    return endsWell ? digits.replace(String.valueOf(mark), "").replace(',', '.') : null;
  }

  private static char doubtfulMark(String digits) {
    int at = nextMark(digits, 0);
    boolean doubtful =
        at >= 1
            && at <= GROUP
            && digits.length() == at + 1 + GROUP
            && digits.charAt(0) != '0'
            && isDecimalMark(digits.charAt(at));
    return doubtful ? digits.charAt(at) : 0;
  }

  private static int nextMark(String digits, int from) {
    int at = from;
    while (isDigit(digits, at)) {
      at++;
    }
    return at;
  }

  private static boolean isDecimalMark(char c) {
    return c == '.' || c == ',';
  }

  private static boolean isMark(String text, int at) {
    return at < text.length() && ".,'’ ".indexOf(text.charAt(at)) >= 0;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
