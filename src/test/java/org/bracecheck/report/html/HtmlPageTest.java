package org.bracecheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.bracecheck.exhibit.BarChart;
import org.bracecheck.exhibit.BarChart.Bar;
import org.bracecheck.exhibit.BarChart.Part;
import org.bracecheck.exhibit.BarChart.Tick;
import org.bracecheck.exhibit.Exhibit;
import org.bracecheck.exhibit.LineChart;
import org.bracecheck.exhibit.LineChart.Axis;
import org.bracecheck.exhibit.LineChart.Curve;
import org.bracecheck.exhibit.LineChart.Guide;
import org.bracecheck.exhibit.LineChart.Marker;
import org.bracecheck.exhibit.Paragraph;
import org.bracecheck.exhibit.Point;
import org.bracecheck.exhibit.Sketch;
import org.bracecheck.exhibit.Steps;
import org.bracecheck.exhibit.Table;
import org.bracecheck.exhibit.Table.Cell;
import org.bracecheck.exhibit.Tone;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlPageTest {
  private static final String MARKUP = "</style><script>alert(\"1\")</script> & [[${7*7}]]";

  static List<Exhibit> everyExhibit(String text) {
    List<Point> points = List.of(new Point(1, 2), new Point(30, 8), new Point(100, 5));
    return List.of(
        new Paragraph(text, Tone.WARNING),
        new Steps(text, List.of(text)),
        new Table(text, List.of(text, "kN"), List.of(List.of(Cell.of(text), Cell.of(1.5)))),
        new LineChart(
            text,
            new Axis(text, true),
            new Axis(text),
            List.of(new Curve(text, points, true), new Curve("Test", points, false)),
            List.of(new Marker(text, points.get(1), Tone.FAIL)),
            List.of(new Guide(text, true, 20, Tone.MUTED), new Guide(text, false, 6, Tone.PASS))),
        new BarChart(
            text,
            "kN",
            List.of(
                new Bar(
                    text,
                    List.of(new Part(text, 30, Tone.PRIMARY), new Part("B", 10, Tone.SECONDARY)),
                    List.of(new Tick(text, 50), new Tick("Share", 20)),
                    text,
                    Tone.FAIL))),
        new Sketch(
            text,
            List.of(
                new Sketch.Area(points, Tone.PRIMARY),
                new Sketch.Stroke(points, Tone.FAIL, true),
                new Sketch.Dot(points.get(1), 0.8),
                new Sketch.Label(text, new Point(50, 12), 2, Sketch.Anchor.MIDDLE, Tone.PLAIN)),
            List.of(new Sketch.Key(text, 1))));
  }

  private static Document page(Exhibit exhibit) {
    return Jsoup.parse(HtmlPage.of("Title", List.of(exhibit)));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }

  @Test
  void textStaysTextInEveryExhibit() {
    Document page = Jsoup.parse(HtmlPage.of(MARKUP, everyExhibit(MARKUP)));

    assertThat(page.select("script")).isEmpty();
    assertThat(page.title()).isEqualTo(MARKUP);
    assertThat(page.select("h3").eachText()).hasSize(5).containsOnly(MARKUP);
    assertThat(page.select("th, td, li").eachText()).containsOnly(MARKUP, "kN", "1.5");
    assertThat(page.select("svg")).hasSize(3).allMatch(svg -> svg.text().contains("<script>"));
  }

  @Test
  void aCharacterThatXmlCannotHoldIsReplaced() {
    assertThat(page(new Paragraph("a\7b")).select(".prose").text()).isEqualTo("a\ufffdb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "off", "false", "0"})
  void wordsThatTemplatesTakeForFalseAreStillShown(String word) {
    Document page = Jsoup.parse(HtmlPage.of("Title", everyExhibit(word)));

    assertThat(page.select("h3").eachText()).hasSize(5).containsOnly(word);
    assertThat(page(new Paragraph(word)).select(".prose").text()).isEqualTo(word);
  }

  @Test
  void aCellKeepsItsLinesAndCarriesItsMark() {
    List<Cell> row = List.of(Cell.of("one\ntwo"), Cell.of(2.0).toned(Tone.FAIL));
    Document page = page(new Table("T", List.of("Words", "kN"), List.of(row)));

    assertThat(page.selectFirst("td").wholeText()).isEqualTo("one\ntwo");
    assertThat(page.selectFirst("td.number.fail").text()).isEqualTo("✗ 2");
  }

  @Test
  void equalRatiosAreEqualDistancesOnALogarithmicAxis() {
    List<Point> points =
        List.of(new Point(0, 1), new Point(2, 1), new Point(20, 1), new Point(200, 1));
    Document page =
        page(
            new LineChart(
                "C",
                new Axis("x", true),
                new Axis("y"),
                List.of(new Curve("", points, false)),
                List.of(),
                List.of()));

    List<Double> xs = page.select("circle").stream().map(dot -> number(dot, "cx")).toList();
    assertThat(xs).as("zero has no place on the axis").hasSize(3);
    assertThat(xs.get(2) - xs.get(1)).isCloseTo(xs.get(1) - xs.get(0), within(0.2)).isPositive();
    assertThat(page.select("text").eachText()).contains("1", "10", "100", "1000");
  }

  @Test
  void partsAreStackedToOneScale() {
    Document page = page(everyExhibit("A").get(4));

    Element first = page.select("g > rect").get(0);
    Element second = page.select("g > rect").get(1);
    assertThat(number(first, "width")).isCloseTo(3 * number(second, "width"), within(0.3));
    assertThat(number(second, "x"))
        .isCloseTo(number(first, "x") + number(first, "width"), within(0.2));
  }

  @Test
  void aSketchHasOneScaleAndItsYRunsUp() {
    List<Sketch.Shape> dots =
        List.of(new Sketch.Dot(new Point(0, 0), 0), new Sketch.Dot(new Point(4, 1), 1));
    List<Element> drawn = page(new Sketch("S", dots, List.of())).select("circle");

    assertThat(number(drawn.get(1), "cx") - number(drawn.get(0), "cx"))
        .isCloseTo(4 * (number(drawn.get(0), "cy") - number(drawn.get(1), "cy")), within(0.5));
    assertThat(number(drawn.get(1), "r")).isGreaterThan(number(drawn.get(0), "r"));
  }

  @Test
  void emptyExhibitsStillDraw() {
    List<Exhibit> empty =
        List.of(
            new LineChart("", new Axis("x", true), new Axis("y"), List.of(), List.of(), List.of()),
            new BarChart("", "kN", List.of()),
            new Sketch("", List.of(), List.of()));

    assertThat(Jsoup.parse(HtmlPage.markup(empty)).select("svg"))
        .hasSize(3)
        .allMatch(svg -> number(svg, "height") > 0 && number(svg, "height") < 400);
  }
}
