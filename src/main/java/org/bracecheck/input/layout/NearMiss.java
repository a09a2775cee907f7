package org.bracecheck.input.layout;

import java.util.List;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.bracecheck.input.column.Column;
import org.bracecheck.input.sheet.Texts;
import org.bracecheck.model.Names;
import org.jspecify.annotations.Nullable;

/** Tells a name that was probably meant as a known one from a name that is simply another's. */
final class NearMiss {
  private static final int MAX_LENGTH = 60;
  private static final int SHORT_NAME = 7;
  private static final int SHORTEST_NAME = 4;

  private NearMiss() {}

  /** The column that a header misspells, shortens or adds words to, if there is one. */
  static @Nullable Column<?> column(String header, List<Column<?>> columns) {
    int bracket = header.indexOf('(');
    String name = bracket > 0 ? header.substring(0, bracket) : header;
    for (Column<?> column : columns) {
      if (misspells(name, column.name())
          || column.aliases().stream().anyMatch(alias -> misspells(name, alias))) {
        return column;
      }
    }
    return columns.stream()
        .filter(column -> overlaps(name, column.name()))
        .findFirst()
        .orElse(null);
  }

  static boolean resembles(String typed, String known) {
    return misspells(typed, known) || overlaps(typed, known);
  }

  private static boolean misspells(String typed, String known) {
    String one = Names.key(typed);
    String other = Names.key(known);
    int slips = other.length() < SHORT_NAME ? 1 : 2;
    return other.length() >= SHORTEST_NAME
        && Math.abs(one.length() - other.length()) <= slips
        && new DamerauLevenshteinDistance(slips).apply(one, other) >= 0;
  }

  private static boolean overlaps(String typed, String known) {
    if (typed.length() > MAX_LENGTH) {
      return false;
    }
    List<String> words = Texts.words(typed);
    List<String> knownWords = Texts.words(known);
    String key = Names.key(typed);
    return !key.isEmpty()
        && (words.containsAll(knownWords)
            || knownWords.containsAll(words)
            || Names.key(known).startsWith(key));
  }
}
