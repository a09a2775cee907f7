package org.bracecheck.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bracecheck.audit.find.FileKind;
import org.bracecheck.cli.Run;
import org.bracecheck.testing.Draft;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** An audit that was run in this process, and the files that it left. */
record Audited(Run run, Path out) {
  /** Its 456 BU each way meet the 180 of a High wind zone. */
  static final String PASSES = Draft.house().json();

  /** Across, 2 × 0.4 m × 65 BU/m = 52 BU stand against an earthquake's 180. */
  static final String FAILS =
      Draft.house().wall("M1", "length: 0.4").wall("N1", "length: 0.4").json();

  static final String INCOMPLETE = Draft.house().building("wind_zone: null").json();
  static final String UNREADABLE = Draft.house().wall("A1", "length: long").json();

  static Audited into(Path out, Object... arguments) {
    Object[] words =
        Stream.concat(Stream.of("audit", "--out", out), Stream.of(arguments)).toArray();
    return new Audited(Run.of(words), out);
  }

  /** Writes a file and the folders above it. */
  static Path write(Path file, String... lines) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, String.join("\n", lines));
  }

  List<JsonNode> results() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<JsonNode> results = new ArrayList<>();
    for (String line : Files.readAllLines(out.resolve("results.jsonl"))) {
      results.add(json.readTree(line));
    }
    return results;
  }

  /** One field of every result. */
  List<String> all(String field) throws IOException {
    return results().stream().map(result -> result.path(field).asText()).toList();
  }

  Document page() throws IOException {
    return Jsoup.parse(out.resolve("portfolio.html").toFile(), "UTF-8");
  }

  void assertSameFilesAs(Path other) {
    for (String name : FileKind.PORTFOLIO_FILES) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(other.resolve(name));
    }
  }
}
