package org.bracecheck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.bracecheck.cli.Run;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.bracecheck.input.Tables;
import org.bracecheck.web.Client.Answer;
import org.bracecheck.web.Client.Part;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckRouteTest {
  private static final String ROUTE = "/api/check";
  private static final Path FAULTY = Houses.example("faulty");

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
  void aFormGetsWhatTheCommandPrints() throws Exception {
    Answer answer = client.post(ROUTE, Houses.part(FAULTY));

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.header("Content-Type"))
        .isEqualToIgnoringWhitespace("application/json; charset=utf-8");
    assertThat(answer.text()).isEqualTo(Run.of("check", FAULTY, "--json").out());
  }

  @Test
  void aBodyIsToldByItsContentAndNotItsType() throws Exception {
    Tables tables = Tables.read(Houses.UNDERBRACED);

    for (byte[] body :
        List.of(
            Files.readAllBytes(Houses.UNDERBRACED),
            tables.toJson().getBytes(UTF_8),
            tables.toXlsx())) {
      JsonNode result = client.post(ROUTE, "application/x-www-form-urlencoded", body).json();

      assertThat(result.get("name").asText()).isEqualTo("Rimu Road house");
      assertThat(result.get("verdict").asText()).isEqualTo("fail");
    }
  }

  @Test
  void aBadFileGetsItsProblemsAndNoVerdict() throws Exception {
    Answer answer = client.post(ROUTE, Houses.part(Houses.BLANK_LENGTH));

    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.json().fieldNames()).toIterable().containsExactly("error", "problems");
    assertThat(answer.json().at("/problems/0").fieldNames())
        .toIterable()
        .containsExactly("address", "found", "expected");
    assertThat(answer.json().at("/problems/0/address").asText()).matches("Walls!E\\d+");
    assertThat(answer.json().get("error").asText())
        .isEqualTo(Run.of("check", Houses.BLANK_LENGTH, "--json").err().strip());
  }

  @Test
  void aRequestThatIsNotOneFileIsExplained() throws Exception {
    Part file = Houses.part(FAULTY);

    assertRefused(client.post(ROUTE, "text/plain", new byte[0]), 422, "an empty file");
    assertRefused(client.post(ROUTE, Part.edits("[]")), 400, "The form has 0");
    assertRefused(client.post(ROUTE, file, file), 400, "The form has 2");
    assertRefused(client.post(ROUTE, "multipart/form-data", file.content()), 400, "damaged");
    assertRefused(
        client.post(ROUTE, "multipart/form-data; boundary=b", file.content()), 400, "damaged");
    assertRefused(client.get(ROUTE), 405, "Method");
  }

  @Test
  void anUploadOverTheLimitIsRefused() throws Exception {
    byte[] over = new byte[Submission.MOST_BYTES + 1];

    assertRefused(client.post(ROUTE, "text/plain", over), 413, "32 MB");
    assertRefused(client.post(ROUTE, Part.file("big.xlsx", over)), 413, "32 MB");
  }

  /** The parser has no folder to spill into, so a part that left memory would be "damaged". */
  @Test
  void aLargeUploadIsReadInMemory() throws Exception {
    byte[] picture = Arrays.copyOf("GIF89a".getBytes(UTF_8), Submission.MOST_BYTES - 1000);

    assertRefused(client.post(ROUTE, Part.file("plan.gif", picture)), 422, "a picture");
  }

  @Test
  void aRequestCannotBringRulesOrOptions() throws Exception {
    Part house = Houses.part(Houses.example("single-storey"));
    Part rules = Houses.part(Path.of("examples/council-rules/local.drl"));
    Part folder = new Part("rules", null, "examples/council-rules".getBytes(UTF_8));

    assertThat(client.post(ROUTE, house, rules).status()).isEqualTo(400);
    assertThat(client.post(ROUTE, rules).status()).isEqualTo(422);
    assertThat(
            client.post(ROUTE + "?rules=examples/council-rules&strict=true", house, folder).text())
        .isEqualTo(client.post(ROUTE, house).text());
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1:PORT, , 200",
    "localhost:PORT, http://localhost:PORT, 200",
    "127.0.0.1:PORT, http://127.0.0.1:PORT, 200",
    "other.example:PORT, , 403",
    "other.example:PORT, http://other.example:PORT, 403",
    "127.0.0.1.other.example:PORT, , 403",
    "localhost.other.example, , 403",
    "127.0.0.1:PORT, http://other.example, 403",
    "127.0.0.1:PORT, http://127.0.0.1:1, 403",
    "127.0.0.1:PORT, null, 403"
  })
  void aForeignHostOrOriginIsRefused(String host, String origin, int status) throws IOException {
    String headers =
        ("Host: " + host + (origin == null ? "" : "\r\nOrigin: " + origin))
            .replace("PORT", String.valueOf(client.port()));

    assertThat(client.statusOf("POST " + ROUTE, headers, Files.readAllBytes(Houses.UNDERBRACED)))
        .isEqualTo(status);
    assertThat(client.statusOf("GET /", headers, new byte[0])).isEqualTo(status);
  }

  @Test
  void twentyClientsAtOnceEachGetTheirOwnResult() throws Exception {
    int clients = 20;
    CyclicBarrier together = new CyclicBarrier(clients);
    List<Callable<Void>> visits =
        IntStream.range(0, clients)
            .<Callable<Void>>mapToObj(number -> () -> visit(number, together))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(clients);
    try {
      for (Future<Void> visit : pool.invokeAll(visits)) {
        visit.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** N1 earns 70 BU/m in wind from 1.2 m up, and each client gives it a length of its own. */
  private static Void visit(int number, CyclicBarrier together) throws Exception {
    int tenths = 12 + number;
    String house =
        Files.readString(Houses.UNDERBRACED)
            .replace("Rimu Road house", "House " + number)
            .replace("GS1-N, length: 1.2", "GS1-N, length: " + tenths / 10.0);
    Client own = new Client(server.url());
    together.await();
    for (int round = 0; round < 3; round++) {
      JsonNode result = own.post(ROUTE, Part.file("house.yaml", house.getBytes(UTF_8))).json();

      assertThat(result.get("name").asText()).isEqualTo("House " + number);
      assertThat(result.at("/walls/7/wind").asDouble()).isEqualTo(7.0 * tenths);
    }
    return null;
  }

  private static void assertRefused(Answer answer, int status, String words) throws IOException {
    assertThat(answer.status()).isEqualTo(status);
    assertThat(answer.json().get("error").asText()).contains(words);
  }
}
