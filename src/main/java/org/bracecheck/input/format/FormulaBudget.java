package org.bracecheck.input.format;

import org.apache.poi.ss.formula.IStabilityClassifier;
import org.bracecheck.input.sheet.InputLimits;

/**
 * Bounds the work of evaluating a workbook's formulas. POI asks its classifier about every cell
 * that it reads, so the reads are counted here: unlike a clock, they give the same outcome on any
 * machine.
 */
final class FormulaBudget implements IStabilityClassifier {
  /** What POI reads on the way to a failure is parsed anew each time, which is this much dearer. */
  private static final int FAILED_READ_COST = 50;

  private long spent;
  private long spentBeforeFormula;

  @Override
  public boolean isCellFinal(int sheetIndex, int rowIndex, int columnIndex) {
    spent++;
    if (isSpent()) {
      throw new IllegalStateException("The formulas read too many cells");
    }
    return true; // Nothing is edited, so POI need not record what depends on what.
  }

  void startFormula() {
    spentBeforeFormula = spent;
  }

  void chargeFailure() {
    spent += FAILED_READ_COST * (spent - spentBeforeFormula);
  }

  boolean isSpent() {
    return spent > InputLimits.FORMULA_READS;
  }
}
