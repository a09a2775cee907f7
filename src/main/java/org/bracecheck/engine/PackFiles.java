package org.bracecheck.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files of {@code rules/}, as the build puts them on the class path. */
final class PackFiles {
  static final String ROOT = "org/bracecheck/rules/";

  private PackFiles() {}

  static boolean exists(String pack, String fileName) {
    return PackFiles.class.getResource(path(pack, fileName)) != null;
  }

  static String read(String pack, String fileName) {
    try (InputStream in = PackFiles.class.getResourceAsStream(path(pack, fileName))) {
      if (in == null) {
        throw new IllegalStateException("The build left out rules/" + pack + "/" + fileName);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String path(String pack, String fileName) {
    return "/" + ROOT + pack + "/" + fileName;
  }
}
