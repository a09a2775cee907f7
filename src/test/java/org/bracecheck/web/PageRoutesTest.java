package org.bracecheck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bracecheck.cli.Run;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.bracecheck.input.Tables;
import org.bracecheck.testing.ExampleWorkbook;
import org.bracecheck.web.Client.Answer;
import org.bracecheck.web.Client.Part;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageRoutesTest {
  private static final Path UNDERBRACED = Houses.example("underbraced");

  private static WebServer server;
  private static Client client;

  @BeforeAll
  static void start() {
    server = WebServer.start(new Checker(Options.DEFAULT), 0);
    client = new Client(server.url());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void theUnderbracedExampleHoldsItsSource() throws IOException {
    ExampleWorkbook.assertHolds("underbraced", Tables.read(Houses.UNDERBRACED));
  }

  @ParameterizedTest
  @CsvSource({
    "underbraced, Fail, System Length",
    "single-storey, Pass, System Length",
    "faulty, Fail, System Length Claimed wind Claimed earthquake",
    "three-blocks, Pass, System Length Count",
    "piled, Pass, System Length Count",
    "csa-failing, Fail, System Second face Length Hold-downs"
  })
  void eachExampleIsServedAndShown(String name, String verdict, String fields) throws Exception {
    byte[] example = client.get("/page/examples/" + name + ".xlsx").bytes();
    JsonNode view = client.post("/page/check", Part.file(name, example)).json();

    assertThat(Tables.read(name, example).toJson())
        .isEqualTo(Tables.read(Houses.example(name)).toJson());
    assertThat(view.at("/verdict/word").asText()).endsWith(verdict);
    assertThat(String.join(" ", view.at("/levels/0/fields").findValuesAsText("name")))
        .isEqualTo(fields);
  }

  @Test
  void everyLinkOfThePageIsServed() throws Exception {
    var links = Jsoup.parse(client.get("/").text()).select("[href]:not([rel=icon]), [src]");

    assertThat(links).hasSize(4);
    for (var link : links) {
      String path = link.attr("href") + link.attr("src");
      assertThat(path).startsWith("/page/");
      assertThat(client.get(path).status()).isEqualTo(200);
    }
  }

  @ParameterizedTest
  @CsvSource({"Length, ''", "Length, long", "Length, 1200", "System, ''", "Colour, red"})
  void anEditThatCannotBeUsedGivesNoVerdict(String column, String value) throws Exception {
    Answer answer = client.post("/page/check", Houses.part(UNDERBRACED), n1(column, value));

    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.json().get("problems")).hasSize(1);
  }

  @Test
  void anUnknownSystemIsNoPass() throws Exception {
    JsonNode view =
        client.post("/page/check", Houses.part(UNDERBRACED), n1("System", "Magic")).json();

    assertThat(view.at("/verdict/word").asText()).doesNotContain("Pass");
    assertThat(view.at("/levels/0/walls/7/wind").asText()).isEqualTo("unknown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "null", "[null]", "[{\"level\": \"Ground\"}]"})
  void damagedEditsAreRefused(String edits) throws Exception {
    assertThat(client.post("/page/check", Houses.part(UNDERBRACED), Part.edits(edits)).status())
        .isEqualTo(400);
  }

  @Test
  void theReportOfAnUploadIsTheCommands(@TempDir Path folder) throws Exception {
    Run.of("check", UNDERBRACED, "--format", "html", "--out", folder);

    assertThat(client.post("/page/report/html", Houses.part(UNDERBRACED)).text())
        .isEqualTo(Files.readString(folder.resolve("underbraced.report.html")));
  }

  @Test
  void aReportAfterEditsIsOfTheChangedWorkbook() throws Exception {
    Part[] form = {Houses.part(UNDERBRACED), n1("System", "BL1-H")};
    byte[] workbook = client.post("/page/workbook", form).bytes();

    assertThat(client.post("/page/report/html", form).text())
        .contains("underbraced.changed.xlsx")
        .contains(Tables.read("changed", workbook).building().file().sha256())
        .doesNotContain(Tables.read(UNDERBRACED).building().file().sha256());
  }

  @Test
  void aFileNameStaysTextInADownloadsHeader() throws Exception {
    Part file =
        Part.file("Kōwhai %22A%22%0D%0AX-Extra: 1; 50%+.xlsx", Files.readAllBytes(UNDERBRACED));
    Answer answer = client.post("/page/workbook", file);
    String[] names = answer.header("Content-Disposition").split("; filename\\*=UTF-8''", -1);

    assertThat(answer.header("X-Extra")).isNull();
    assertThat(names[0])
        .isEqualTo("attachment; filename=\"K_whai _A___X-Extra_ 1_ 50__.changed.xlsx\"");
    assertThat(URLDecoder.decode(names[1], UTF_8))
        .isEqualTo("Kōwhai \"A\"__X-Extra: 1; 50%+.changed.xlsx");
  }

  @Test
  void aPortfolioWorkbookAccountsForEveryFile() throws Exception {
    byte[] bytes =
        client
            .post(
                "/page/portfolio/xlsx", Houses.part(UNDERBRACED), Houses.part(Houses.BLANK_LENGTH))
            .bytes();

    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getSheet("Buildings").getLastRowNum()).isEqualTo(2);
    }
  }

  private static Part n1(String column, String value) throws IOException {
    WallEdit edit = new WallEdit("Ground", "N", "N1", column, value);
    return Part.edits(new ObjectMapper().writeValueAsString(List.of(edit)));
  }
}
