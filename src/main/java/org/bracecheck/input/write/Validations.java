package org.bracecheck.input.write;

import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFDataValidationConstraint;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.bracecheck.input.column.Column;
import org.bracecheck.input.column.Range;
import org.bracecheck.input.column.Unit;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.model.Code;

/** Gives a column's cells their drop-down list or range, and the help that shows beside them. */
final class Validations {
  /** Excel calls a workbook damaged if a title or a message is longer. */
  private static final int MAX_TITLE = 32;

  private static final int MAX_MESSAGE = 255;

  private Validations() {}

  static void add(XSSFSheet sheet, CellRangeAddressList cells, Column<?> column, Code code) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    DataValidation validation =
        prompting(helper, constraint(helper, column, code), cells, column, code);

    // The reader takes more than the list offers, such as "1200 mm", so this only warns.
    validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
    validation.createErrorBox(
        cut(column.name(), MAX_TITLE),
        cut("Expected " + column.type().expected(code) + ".", MAX_MESSAGE));
    validation.setShowErrorBox(column.type().choices().isEmpty() || column.unit(code) == Unit.NONE);
    sheet.addValidationData(validation);
  }

  /** Offers the names that a range of cells holds. Any other may still be typed. */
  static void offer(
      XSSFSheet sheet, CellRangeAddressList cells, Column<?> column, Code code, String range) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    sheet.addValidationData(
        prompting(helper, helper.createFormulaListConstraint(range), cells, column, code));
  }

  private static DataValidation prompting(
      DataValidationHelper helper,
      DataValidationConstraint constraint,
      CellRangeAddressList cells,
      Column<?> column,
      Code code) {
    DataValidation validation = helper.createValidation(constraint, cells);
    validation.createPromptBox(
        cut(column.header(code), MAX_TITLE), cut(column.help(code), MAX_MESSAGE));
    validation.setShowPromptBox(true);
    return validation;
  }

  private static DataValidationConstraint constraint(
      DataValidationHelper helper, Column<?> column, Code code) {
    List<String> choices = column.type().choices();
    Range range = column.type().range(code);
    if (!choices.isEmpty()) {
      return helper.createExplicitListConstraint(choices.toArray(String[]::new));
    }
    if (range != null) {
      return helper.createDecimalConstraint(
          OperatorType.BETWEEN, Cell.digits(range.min()), Cell.digits(range.max()));
    }
    return new XSSFDataValidationConstraint(DataValidationConstraint.ValidationType.ANY, null);
  }

  private static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 1) + "…";
  }
}
