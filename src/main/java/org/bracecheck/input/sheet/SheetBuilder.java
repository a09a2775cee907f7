package org.bracecheck.input.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a sheet row by row, within the input's limits. Empty rows cost nothing. */
public final class SheetBuilder {
  private final String name;
  private final boolean hiddenSheet;
  private final InputLimits limits;
  private final List<SheetRow> rows = new ArrayList<>();
  private final List<Merge> merges = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet(0);
  private @Nullable Cell[] cells = new Cell[16];
  private int width;

  private record Merge(int firstRow, int lastRow, int column) {}

  public SheetBuilder(String name, boolean hidden, InputLimits limits) {
    limits.countSheet();
    this.name = Texts.tidy(name);
    this.hiddenSheet = hidden;
    this.limits = limits;
  }

  public boolean has(int column) {
    return column < width && cells[column] != null;
  }

  /** Puts a cell in the row that is being gathered. */
  public void put(int column, @Nullable Cell cell) {
    if (cell == null) {
      return;
    }
    InputLimits.checkColumns(column + 1);
    if (cell.text().length() > InputLimits.CELL_CHARACTERS) {
      throw InputLimits.beyond(
          "a cell of more than " + InputLimits.CELL_CHARACTERS + " characters");
    }
    if (column >= cells.length) {
      cells = Arrays.copyOf(cells, 2 * column);
    }
    cells[column] = cell;
    width = Math.max(width, column + 1);
  }

  public void endRow(int number, boolean hidden) {
    endRows(number, 1, hidden);
  }

  /** Ends a row that is repeated. */
  public void endRows(int first, int count, boolean hidden) {
    for (int i = 0; width > 0 && i < count; i++) {
      limits.countRow();
      limits.countCells(width);
      rows.add(new SheetRow(first + i, hidden, Arrays.copyOf(cells, width)));
    }
    Arrays.fill(cells, 0, width, null);
    width = 0;
  }

  public void hideColumns(int first, int last) {
    if (first >= 0 && first <= last && first < InputLimits.COLUMNS) {
      hiddenColumns.set(first, Math.min(last, InputLimits.COLUMNS - 1) + 1);
    }
  }

  /** Gives a cell that is merged downwards to each row that it covers and that holds something. */
  public void merge(int firstRow, int lastRow, int column) {
    if (lastRow > firstRow) {
      limits.countCells(1);
      merges.add(new Merge(firstRow, lastRow, column));
    }
  }

  private void fill(int firstRow, int lastRow, int column) {
    int top = indexOf(firstRow);
    Cell cell = top < 0 ? null : rows.get(top).cell(column);
    for (int i = top + 1; cell != null && i < rows.size() && rows.get(i).number() <= lastRow; i++) {
      SheetRow row = rows.get(i);
      limits.countCells(Math.max(1, column + 1 - row.width()));
      row.set(column, cell);
    }
  }

  /** Replaces a cell of a row that has ended, such as a formula with its result. */
  public void replace(int number, int column, @Nullable Cell cell) {
    int index = indexOf(number);
    if (index < 0 && cell != null) {
      index = -index - 1;
      limits.countRow();
      rows.add(index, new SheetRow(number, false, new Cell[0]));
    }
    if (index >= 0) {
      SheetRow row = rows.get(index);
      Cell old = row.cell(column);
      limits.countCells(Math.max(0, column + 1 - row.width()));
      row.set(column, cell != null && old != null && old.struck() ? cell.struckOut() : cell);
    }
  }

  public Sheet build() {
    for (Merge merge : merges) {
      fill(merge.firstRow(), merge.lastRow(), merge.column());
    }
    rows.removeIf(row -> row.next(0) < 0);
    return new Sheet(name, rows, false, hiddenSheet, hiddenColumns, DecimalMark.UNKNOWN);
  }

  /** A sheet whose columns are the keys of JSON objects. */
  public Sheet buildKeyed(Collection<String> keys) {
    Cell[] header = new Cell[keys.size()];
    int column = 0;
    for (String key : keys) {
      header[column++] = new Cell(Cell.Kind.TEXT, Texts.tidy(key), 0);
    }
    rows.add(0, new SheetRow(-1, false, header));
    return new Sheet(name, rows, true, false, hiddenColumns, DecimalMark.POINT);
  }

  private int indexOf(int number) {
    SheetRow wanted = new SheetRow(number, false, new Cell[0]);
    return Collections.binarySearch(rows, wanted, Comparator.comparingInt(SheetRow::number));
  }
}
