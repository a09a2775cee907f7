package org.bracecheck.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bracecheck.model.Code;

/** Writes many of the made-up {@link Buildings}. Usage: {@code jsonl|xlsx COUNT PATH}. */
public final class Portfolios {
  private static final int FILES_PER_FOLDER = 1000;

  private Portfolios() {}

  public static void main(String[] args) throws IOException {
    int count = Integer.parseInt(args[1]);
    if (args[0].equals("jsonl")) {
      jsonLines(count, Path.of(args[2]));
    } else {
      workbooks(count, Path.of(args[2]));
    }
  }

  public static Path jsonLines(int count, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int number = 0; number < count; number++) {
        out.write(Buildings.number(number) + "\n");
      }
    }
    return file;
  }

  /** A thousand to a folder, the folders being named 000, 001 and so on. */
  public static Path workbooks(int count, Path folder) throws IOException {
    FilledTemplate nzs = new FilledTemplate(Code.NZS_3604);
    FilledTemplate csa = new FilledTemplate(Code.CSA_O86);
    IntStream.range(0, count)
        .parallel()
        .forEach(
            number -> {
              JsonNode building = Buildings.number(number);
              Path file =
                  folder.resolve(
                      String.format(
                          Locale.ROOT, "%03d/house-%06d.xlsx", number / FILES_PER_FOLDER, number));
              try {
                Files.createDirectories(file.getParent());
                (building.get("building").has("code") ? csa : nzs).write(building, file);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    return folder;
  }
}
