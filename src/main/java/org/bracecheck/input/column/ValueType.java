package org.bracecheck.input.column;

import java.util.List;
import org.bracecheck.input.problem.Refusal;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.model.Code;
import org.jspecify.annotations.Nullable;

/** What a column holds, and how a cell is read as one. */
public interface ValueType<T> {
  /** The cell's value; throws a {@link Refusal} if it has none of this type. */
  T read(Cell cell, Notation notation);

  /** What a cell should hold, in words that follow "expected". */
  String expected(Code code);

  /** The value as a file holds it: a string, a number or a boolean. */
  default Object plain(T value) {
    return value;
  }

  /** The words that it takes, for a drop-down list. */
  default List<String> choices() {
    return List.of();
  }

  /** The numbers that it takes, if it takes any. */
  default @Nullable Range range(Code code) {
    return null;
  }

  default Refusal refuse(Cell cell, Notation notation) {
    return new Refusal(cell.describe(), expected(notation.code()));
  }
}
