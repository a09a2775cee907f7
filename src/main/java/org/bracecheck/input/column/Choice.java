package org.bracecheck.input.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.Texts;
import org.bracecheck.model.Code;
import org.bracecheck.model.Labelled;
import org.bracecheck.model.Names;
import org.jspecify.annotations.Nullable;

/** One of a few words, in any letter case and spacing, or a synonym of one. */
public final class Choice<T extends Labelled> implements ValueType<T> {
  private final String columnName;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, T> bySpelling = new HashMap<>();

  /** Takes each value's synonyms as one text, with commas between them. */
  public Choice(String columnName, List<T> values, Map<T, String> synonyms) {
    this.columnName = columnName;
    for (T value : values) {
      labels.add(value.label());
      bySpelling.put(value.label(), value);
      bySpelling.put(Names.key(value.label()), value);
      for (String synonym : synonyms.getOrDefault(value, value.label()).split(",", -1)) {
        bySpelling.put(Names.key(synonym), value);
      }
    }
  }

  @Override
  public T read(Cell cell, Notation notation) {
    T value = find(cell);
    if (value == null) {
      throw refuse(cell, notation);
    }
    return value;
  }

  /** The value that a cell names, if it names one. */
  public @Nullable T find(Cell cell) {
    if (cell.kind() == Cell.Kind.UNUSABLE || cell.kind() == Cell.Kind.DATE) {
      return null;
    }
    String text = cell.asText();
    T value = bySpelling.get(text);
    if (value != null || expressesDoubt(text)) {
      return value;
    }
    value = bySpelling.get(Names.key(text));
    return value != null ? value : bySpelling.get(Names.key(withoutWordsOf(columnName, text)));
  }

  /** "High?", "High+" and "&gt;High" are not High. */
  private static boolean expressesDoubt(String text) {
    return text.chars().anyMatch(c -> "?+<>≤≥".indexOf(c) >= 0);
  }

  /** Drops the words that only repeat the column's name: "Class C" under Soil class is "C". */
  static String withoutWordsOf(String columnName, String text) {
    String rest = text;
    List<String> words = Texts.words(columnName);
    for (int i = 0; i < words.size(); i++) {
      String first = words.get(i);
      String last = words.get(words.size() - 1 - i);
      if (rest.regionMatches(true, 0, first, 0, first.length())) {
        rest = rest.substring(first.length()).strip();
      }
      int tail = rest.length() - last.length();
      if (rest.regionMatches(true, tail, last, 0, last.length())) {
        rest = rest.substring(0, tail).strip();
      }
    }
    return rest;
  }

  @Override
  public String expected(Code code) {
    return Remarks.either(labels);
  }

  @Override
  public Object plain(T value) {
    return value.label();
  }

  @Override
  public List<String> choices() {
    return Collections.unmodifiableList(labels);
  }
}
