package org.bracecheck.input.column;

import org.jspecify.annotations.Nullable;

/** Where the rows of a table were read from. Addresses are spelt out only when asked for. */
public interface Place {
  /** For a row that no file holds. */
  static Place described(String description) {
    return new Place() {
      @Override
      public String row(int number) {
        return description;
      }

      @Override
      public String cell(int number, @Nullable Column<?> column) {
        return description;
      }
    };
  }

  /** The address of a row's first cell. */
  String row(int number);

  /** The address of a row's cell, or the row in words if the file has no such column. */
  String cell(int number, @Nullable Column<?> column);
}
