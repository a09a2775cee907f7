package org.bracecheck.input.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.InputLimits;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the formulas that have no stored result, which needs POI's whole model of a workbook.
 */
final class FormulaCalculator {
  private static final Cell TOO_MUCH_WORK =
      unevaluated(
          "in a workbook whose formulas read more than " + InputLimits.FORMULA_READS + " cells");

  private final Workbook workbook;
  private final boolean from1904;

  FormulaCalculator(Workbook workbook, boolean from1904) {
    this.workbook = workbook;
    this.from1904 = from1904;
  }

  static void evaluateXlsx(Zip zip, List<Formulas.Formula> pending, Remarks remarks)
      throws IOException {
    long expanded =
        zip.names().stream().mapToLong(name -> Math.min(zip.size(name), Integer.MAX_VALUE)).sum();
    if (expanded > InputLimits.LOADED_BYTES) {
      pending.forEach(
          formula -> formula.set(unevaluated("in a workbook too large to calculate here")));
      return;
    }
    // POI refuses ordinary files that compress well, and its setting for that is the whole
    // process's.
    byte[] stored = zip.uncompressed();
    XSSFWorkbook xlsx;
    try {
      xlsx = new XSSFWorkbook(new ByteArrayInputStream(stored));
    } catch (IOException | RuntimeException e) {
      pending.forEach(
          formula ->
              formula.set(unevaluated("in a kind of workbook that cannot be calculated here")));
      return;
    }
    try (xlsx) {
      new FormulaCalculator(xlsx, xlsx.isDate1904()).evaluate(pending, remarks);
    }
  }

  void evaluate(List<Formulas.Formula> pending, Remarks remarks) {
    if (pending.isEmpty()) {
      return;
    }
    FormulaBudget budget = new FormulaBudget();
    FormulaEvaluator evaluator =
        workbook instanceof XSSFWorkbook xlsx
            ? XSSFFormulaEvaluator.create(xlsx, budget, null)
            : HSSFFormulaEvaluator.create((HSSFWorkbook) workbook, budget, null);
    for (Formulas.Formula formula : pending) {
      formula.set(budget.isSpent() ? TOO_MUCH_WORK : evaluate(formula, evaluator, budget));
    }
    remarks.note(
        "Formulas that had no stored result were evaluated: " + pending.size() + " of them.");
  }

  private @Nullable Cell evaluate(
      Formulas.Formula formula, FormulaEvaluator evaluator, FormulaBudget budget) {
    var cell =
        workbook.getSheet(formula.sheetName()).getRow(formula.row() - 1).getCell(formula.column());
    budget.startFormula();
    try {
      CellValue value = evaluator.evaluate(cell);
      if (isCircular(value)) {
        budget.chargeFailure();
        return Cell.unusable("a formula that depends on itself");
      }
      return result(cell, value);
    } catch (RuntimeException | StackOverflowError e) {
      if (budget.isSpent()) {
        return TOO_MUCH_WORK;
      }
      // An unknown function, a link to another file, or a chain of thousands of references.
      budget.chargeFailure();
      evaluator.clearAllCachedResultValues();
      return unevaluated(
          Remarks.quote("=" + cell.getCellFormula()) + " that cannot be evaluated here");
    }
  }

  private static boolean isCircular(CellValue value) {
    return value.getCellType() == CellType.ERROR
        && value.getErrorValue() == FormulaError.CIRCULAR_REF.getCode();
  }

  private @Nullable Cell result(org.apache.poi.ss.usermodel.Cell cell, CellValue value) {
    return switch (value.getCellType()) {
      case NUMERIC -> NumberFormat.of(cell.getCellStyle()).cell(value.getNumberValue(), from1904);
      case STRING -> Cell.ofText(value.getStringValue());
      case BOOLEAN -> Cell.ofBoolean(value.getBooleanValue());
      default -> Cell.ofError(value.formatAsString());
    };
  }

  private static Cell unevaluated(String why) {
    return Cell.unusable(
        "a formula " + why + " (open the workbook and save it, or type the value)");
  }
}
