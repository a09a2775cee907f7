package org.bracecheck.input.write;

import java.util.HexFormat;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontFamily;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bracecheck.input.column.Column;
import org.bracecheck.model.Code;

/** The template's cell styles, each made once. */
final class Styles {
  private static final String DARK = "1F3A5F";
  private static final String PALE = "DDE6F1";

  final XSSFCellStyle requiredHeader;
  final XSSFCellStyle header;
  final XSSFCellStyle fieldName;
  final XSSFCellStyle prose;
  final XSSFCellStyle title;
  private final XSSFCellStyle text;
  private final XSSFCellStyle number;
  private final XSSFWorkbook workbook;

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
    requiredHeader = filled(DARK, "FFFFFF");
    header = filled(PALE, DARK);
    fieldName = plain();
    fieldName.setFont(bold(DARK));
    prose = plain();
    prose.setWrapText(true);
    prose.setVerticalAlignment(VerticalAlignment.TOP);
    title = plain();
    XSSFFont large = bold(DARK);
    large.setFontHeightInPoints((short) 14);
    title.setFont(large);
    text = plain();
    text.setDataFormat(workbook.createDataFormat().getFormat("@"));
    number = plain();
  }

  /** Labels are formatted as text, so that a spreadsheet does not turn 1-2 into a date. */
  XSSFCellStyle of(Column<?> column, Code code) {
    return column.type().range(code) == null ? text : number;
  }

  private XSSFCellStyle plain() {
    XSSFCellStyle style = workbook.createCellStyle();
    style.setAlignment(HorizontalAlignment.LEFT);
    return style;
  }

  private XSSFCellStyle filled(String fill, String ink) {
    XSSFCellStyle style = plain();
    style.setFont(bold(ink));
    style.setFillForegroundColor(colour(fill));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    style.setBorderRight(BorderStyle.THIN);
    style.setRightBorderColor(colour("FFFFFF"));
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setWrapText(true);
    return style;
  }

  private XSSFFont bold(String ink) {
    XSSFFont font = workbook.createFont();
    font.setBold(true);
    font.setFamily(FontFamily.SWISS);
    font.setColor(colour(ink));
    return font;
  }

  private static XSSFColor colour(String rgb) {
    return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
  }
}
