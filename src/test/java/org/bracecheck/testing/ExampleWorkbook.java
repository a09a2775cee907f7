package org.bracecheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bracecheck.input.Tables;

/** A workbook of {@code examples/}, which is made from a source that can be read as text. */
public final class ExampleWorkbook {
  private ExampleWorkbook() {}

  public static List<Path> all() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files.filter(file -> file.toString().endsWith(".xlsx")).sorted().toList();
    }
  }

  /** Reads it, having rewritten it first if the system property {@code update} is set. */
  public static Tables assertHolds(String name, Tables source) throws IOException {
    Path file = Path.of("examples", name + ".xlsx");
    if (System.getProperty("update") != null) {
      Files.write(file, source.toXlsx());
    }
    Tables example = Tables.read(file);
    assertThat(example.toJson())
        .as("%s is out of date: run mvn verify -Dupdate", file)
        .isEqualTo(source.toJson());
    assertThat(example.building().file().warnings()).isEmpty();
    return example;
  }
}
