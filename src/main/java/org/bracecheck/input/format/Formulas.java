package org.bracecheck.input.format;

import java.util.ArrayList;
import java.util.List;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.InputLimits;
import org.bracecheck.input.sheet.SheetBuilder;
import org.jspecify.annotations.Nullable;

/** Tells the formulas whose stored result can be trusted from those that need evaluating. */
final class Formulas {
  static final Cell NO_RESULT = Cell.unusable("a formula with no stored result");

  /** Where a formula is. Its row counts from 1. */
  record Formula(SheetBuilder sheet, String sheetName, int row, int column) {
    void set(@Nullable Cell result) {
      sheet.replace(row, column, result);
    }
  }

  private final List<Formula> withoutResult = new ArrayList<>();
  private final List<Formula> withZero = new ArrayList<>();
  private int count;
  private boolean anyZero;

  void add(Formula formula, boolean stored, @Nullable Cell result) {
    InputLimits.checkCells(++count);
    if (!stored) {
      withoutResult.add(formula);
    } else if (result == null || (result.isNumber() && result.number() == 0)) {
      withZero.add(formula);
      anyZero |= result != null;
    }
  }

  int count() {
    return count;
  }

  /**
   * Programs that write formulas without calculating them store a zero or an empty text. That is
   * taken for a placeholder if the workbook asks to be calculated, or no formula has any other.
   */
  List<Formula> pending(boolean asksForCalculation) {
    List<Formula> pending = new ArrayList<>(withoutResult);
    if (asksForCalculation || (anyZero && withoutResult.size() + withZero.size() == count)) {
      pending.addAll(withZero);
    }
    return pending;
  }
}
