package org.bracecheck.input.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.InputLimits;
import org.bracecheck.input.sheet.Sheet;
import org.bracecheck.input.sheet.SheetBuilder;
import org.jspecify.annotations.Nullable;

/** The two jobs that need POI's whole model of a workbook: reading xls, and evaluating formulas. */
final class PoiWorkbook {
  private static final Cell TOO_MUCH_WORK =
      unevaluated(
          "in a workbook whose formulas read more than " + InputLimits.FORMULA_READS + " cells");

  private final Workbook workbook;
  private final boolean from1904;

  private PoiWorkbook(Workbook workbook, boolean from1904) {
    this.workbook = workbook;
    this.from1904 = from1904;
  }

  static List<Sheet> readXls(byte[] content, Remarks remarks) throws IOException {
    try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      refuseUnlessWorkbook(files.getRoot());
      InputLimits.checkSize(content.length, InputLimits.LOADED_BYTES, "an xls workbook of");
      try (HSSFWorkbook xls = new HSSFWorkbook(files, false)) {
        return new PoiWorkbook(xls, xls.getInternalWorkbook().isUsing1904DateWindowing())
            .sheets(remarks);
      }
    } catch (EncryptedDocumentException e) {
      throw Unreadable.encrypted();
    } catch (OldExcelFormatException e) {
      throw Unreadable.saveAsXlsx("a workbook from Excel 95 or earlier");
    }
  }

  private static void refuseUnlessWorkbook(DirectoryNode root) {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw Unreadable.encrypted();
    }
    if (root.hasEntryCaseInsensitive("WordDocument")) {
      throw Unreadable.other("a Word document");
    }
    if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
      throw Unreadable.other("an Office document that is not a workbook");
    }
  }

  static void evaluateXlsx(byte[] content, Zip zip, List<Formulas.Formula> pending, Remarks remarks)
      throws IOException {
    long expanded =
        zip.names().stream().mapToLong(name -> Math.min(zip.size(name), Integer.MAX_VALUE)).sum();
    if (expanded > InputLimits.LOADED_BYTES) {
      pending.forEach(
          formula -> formula.set(unevaluated("in a workbook too large to calculate here")));
      return;
    }
    for (String name : zip.names()) {
      zip.read(name); // Holds each part to the size that was just summed.
    }
    // POI's own guard, a ratio, refuses ordinary files; the size is capped instead.
    ZipSecureFile.setMinInflateRatio(0);
    XSSFWorkbook xlsx;
    try {
      xlsx = new XSSFWorkbook(new ByteArrayInputStream(content));
    } catch (IOException | RuntimeException e) {
      pending.forEach(
          formula ->
              formula.set(unevaluated("in a kind of workbook that cannot be calculated here")));
      return;
    }
    try (xlsx) {
      new PoiWorkbook(xlsx, xlsx.isDate1904()).evaluate(pending, remarks);
    }
  }

  private List<Sheet> sheets(Remarks remarks) {
    InputLimits limits = new InputLimits();
    Formulas formulas = new Formulas();
    List<SheetBuilder> sheets = new ArrayList<>();
    for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
      String name = workbook.getSheetName(i);
      if (!name.equals(Sheet.HELP)) {
        SheetBuilder sheet =
            new SheetBuilder(
                name, workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i), limits);
        copy(i, sheet, formulas);
        sheets.add(sheet);
      }
    }
    evaluate(formulas.pending(false), remarks);
    return sheets.stream().map(SheetBuilder::build).toList();
  }

  private void copy(int index, SheetBuilder sheet, Formulas formulas) {
    var source = workbook.getSheetAt(index);
    for (Row row : source) {
      for (var cell : row) {
        int column = cell.getColumnIndex();
        boolean formula = cell.getCellType() == CellType.FORMULA;
        Cell value = stored(cell, formula ? cell.getCachedFormulaResultType() : cell.getCellType());
        if (formula) {
          formulas.add(
              new Formulas.Formula(sheet, source.getSheetName(), row.getRowNum() + 1, column),
              true,
              value);
        }
        if (source.isColumnHidden(column)) {
          sheet.hideColumns(column, column);
        }
        boolean struck = workbook.getFontAt(cell.getCellStyle().getFontIndex()).getStrikeout();
        sheet.put(column, value != null && struck ? value.struckOut() : value);
      }
      sheet.endRow(row.getRowNum() + 1, row.getZeroHeight());
    }
    for (CellRangeAddress range : source.getMergedRegions()) {
      sheet.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
    }
  }

  private @Nullable Cell stored(org.apache.poi.ss.usermodel.Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC -> number(cell, cell.getNumericCellValue());
      case STRING -> Cell.ofText(cell.getStringCellValue());
      case BOOLEAN -> Cell.ofBoolean(cell.getBooleanCellValue());
      case ERROR -> Cell.ofError(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> null;
    };
  }

  private Cell number(org.apache.poi.ss.usermodel.Cell cell, double number) {
    NumberFormat format = NumberFormat.builtIn(cell.getCellStyle().getDataFormat());
    String pattern = cell.getCellStyle().getDataFormatString();
    return (format == NumberFormat.PLAIN && pattern != null ? NumberFormat.of(pattern) : format)
        .cell(number, from1904);
  }

  private void evaluate(List<Formulas.Formula> pending, Remarks remarks) {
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
      case NUMERIC -> number(cell, value.getNumberValue());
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
