package org.bracecheck.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.bracecheck.report.Buildings;
import org.bracecheck.testing.Draft;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PdfReportTest {
  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final List<String> PAGES = new ArrayList<>();
  private static double rightmost;
  private static PDRectangle paper;

  /** Every optional column of the schedule at once, with long names and every kind of result. */
  @BeforeAll
  static void read() throws IOException {
    Draft draft =
        Buildings.halfFilled()
            .building("name: 'Whare \"Pūkeko\" <b>', designer: \"Māia\\aT\"")
            .wall(
                "A1",
                "angle: 22.5, claimed_wind: 1250.5, claimed_earthquake: 1000, element: Lounge north wall")
            .wall("A2", "system: " + "Unbroken".repeat(12))
            .wall("M1", "length: 0.3");
    try (PDDocument pdf = Loader.loadPDF(PdfReport.of(draft.check()))) {
      PDFTextStripper stripper =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition text) {
              rightmost = Math.max(rightmost, text.getX() + text.getWidth());
              super.processTextPosition(text);
            }
          };
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        PAGES.add(stripper.getText(pdf));
      }
      paper = pdf.getPage(0).getMediaBox();
    }
  }

  @Test
  void eachPageHasItsNumberAndTheJobsName() {
    assertThat(PAGES).hasSizeGreaterThan(3);
    for (int i = 0; i < PAGES.size(); i++) {
      assertThat(PAGES.get(i))
          .contains(
              "Whare \"Pūkeko\" <b>: bracing report", "Page " + (i + 1) + " of " + PAGES.size());
    }
  }

  @Test
  void macronsAndSymbolsSurvive() {
    assertThat(String.join("", PAGES)).contains("Māia", "θ", "×", "✓", "✗", "SHA-256");
  }

  @Test
  void nothingRunsIntoTheMarginOfA4() {
    assertThat(paper.getWidth() / POINTS_PER_MM).isCloseTo(210, within(0.5));
    assertThat(rightmost / POINTS_PER_MM).isBetween(190.0, 210 - 13.0);
  }
}
