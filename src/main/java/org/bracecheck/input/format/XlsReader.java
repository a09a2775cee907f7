package org.bracecheck.input.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.bracecheck.input.problem.Remarks;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.input.sheet.InputLimits;
import org.bracecheck.input.sheet.Sheet;
import org.bracecheck.input.sheet.SheetBuilder;
import org.jspecify.annotations.Nullable;

/** Reads the older, binary kind of Excel workbook, through POI. */
final class XlsReader {
  private final HSSFWorkbook workbook;
  private final boolean from1904;

  private XlsReader(HSSFWorkbook workbook) {
    this.workbook = workbook;
    from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
  }

  static List<Sheet> read(byte[] content, Remarks remarks) throws IOException {
    try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      refuseUnlessWorkbook(files.getRoot());
      InputLimits.checkSize(content.length, InputLimits.LOADED_BYTES, "an xls workbook of");
      try (HSSFWorkbook xls = new HSSFWorkbook(files, false)) {
        return new XlsReader(xls).sheets(remarks);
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
    new FormulaCalculator(workbook, from1904).evaluate(formulas.pending(false), remarks);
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
      case NUMERIC ->
          NumberFormat.of(cell.getCellStyle()).cell(cell.getNumericCellValue(), from1904);
      case STRING -> Cell.ofText(cell.getStringCellValue());
      case BOOLEAN -> Cell.ofBoolean(cell.getBooleanCellValue());
      case ERROR -> Cell.ofError(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> null;
    };
  }
}
