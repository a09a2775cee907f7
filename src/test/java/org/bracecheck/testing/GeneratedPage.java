package org.bracecheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in the repository that is made from the code, and so must not fall behind it. */
public final class GeneratedPage {
  private GeneratedPage() {}

  /** With the system property {@code update} set, rewrites the file first. */
  public static void assertCurrent(String path, String content) throws IOException {
    Path file = Path.of(path);
    if (System.getProperty("update") != null) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, content);
    }
    assertThat(Files.readString(file))
        .as("%s is out of date: run mvn verify -Dupdate", path)
        .isEqualTo(content);
  }
}
