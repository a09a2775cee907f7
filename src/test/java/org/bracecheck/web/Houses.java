package org.bracecheck.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracecheck.cli.Run;
import org.bracecheck.testing.Cases;

/** The buildings that the server is sent. */
final class Houses {
  /** Fails across in wind, until N1 is stronger. */
  static final Path UNDERBRACED = Path.of("src/test/resources/examples/underbraced.yaml");

  static final Path BLANK_LENGTH = Cases.FOLDER.resolve("refused/blank-length.xlsx");

  private Houses() {}

  static Path example(String name) {
    return Path.of("examples", name + ".xlsx");
  }

  static Client.Part part(Path file) throws IOException {
    return Client.Part.file(file.getFileName().toString(), Files.readAllBytes(file));
  }

  static String verdictOf(Path file) {
    return Run.of("check", file, "--json").json().get("verdict").asText();
  }
}
