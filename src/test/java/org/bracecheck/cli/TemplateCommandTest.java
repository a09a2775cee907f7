package org.bracecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bracecheck.input.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateCommandTest {
  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  private int template(String name, String... options) {
    String[] args =
        Stream.concat(Stream.of("template", folder.resolve(name).toString()), Stream.of(options))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(errors), args);
  }

  private XSSFWorkbook open(String name) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name))));
  }

  @Test
  void writesUnitsListsHelpAndLabelsAsText() throws IOException {
    assertThat(template("a.xlsx")).isZero();

    try (XSSFWorkbook book = open("a.xlsx")) {
      XSSFSheet lines = book.getSheet("Lines");
      List<? extends DataValidation> columns = lines.getDataValidations();
      assertThat(lines.getRow(0).getCell(3).getStringCellValue()).isEqualTo("Position (m)");
      assertThat(lines.getColumnStyle(2).getDataFormatString()).isEqualTo("@");
      assertThat(columns.get(1).getValidationConstraint().getExplicitListValues())
          .containsExactly("along", "across");
      assertThat(columns)
          .hasSize(lines.getRow(0).getLastCellNum())
          .allMatch(column -> !column.getPromptBoxText().isEmpty());
    }
  }

  @Test
  void offersTheShippedSystems() throws IOException {
    template("a.xlsx");

    try (XSSFWorkbook book = open("a.xlsx")) {
      DataValidation system = book.getSheet("Walls").getDataValidations().get(3);
      AreaReference names =
          book.getCreationHelper()
              .createAreaReference(system.getValidationConstraint().getFormula1());
      assertThat(names.getAllReferencedCells())
          .extracting(
              at ->
                  book.getSheet(at.getSheetName())
                      .getRow(at.getRow())
                      .getCell(at.getCol())
                      .toString())
          .contains("GS1-N", "Anchor pile", "Foundation wall");
    }
  }

  @Test
  void writesTheColumnsOfTheStandardChosen() throws IOException {
    assertThat(template("a.xlsx", "--code", "csa-o86")).isZero();

    try (XSSFWorkbook book = open("a.xlsx")) {
      assertThat(book.getSheet("Levels").getRow(0).cellIterator())
          .toIterable()
          .extracting(Object::toString)
          .contains("Storey", "Wind along (kN)")
          .doesNotContain("Position", "Detail");
      assertThat(book.getSheetIndex("Details")).isNegative();
    }
  }

  @Test
  void isNoBuildingUntilItIsFilledIn() {
    template("a.xlsx");

    assertThatThrownBy(() -> Tables.read(folder.resolve("a.xlsx")))
        .hasMessageContaining("found no levels");
  }

  @Test
  void neverOverwrites() throws IOException {
    Files.writeString(folder.resolve("a.xlsx"), "a week's work");

    assertThat(template("a.xlsx")).isEqualTo(2);
    assertThat(folder.resolve("a.xlsx")).hasContent("a week's work");
    assertThat(errors.toString()).contains("already exists");
  }

  @Test
  void refusesAnUnknownStandardOrAnotherExtension() {
    assertThat(template("a.xlsx", "--code", "AS 1684")).isEqualTo(2);
    assertThat(template("a.csv")).isEqualTo(2);
    assertThat(errors.toString()).contains("Choose NZS 3604 or CSA O86", "ends in .xlsx");
    assertThat(folder).isEmptyDirectory();
  }
}
