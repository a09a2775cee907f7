package org.bracecheck.audit.find;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that should hold one building. */
public sealed interface Input extends Found {

  /** The path as the user would type it, with forward slashes. */
  String file();

  default String fileName() {
    return file().substring(file().lastIndexOf('/') + 1);
  }

  /** The line of a JSON Lines file, counted from 1. */
  default @Nullable Long line() {
    return null;
  }

  /**
   * A file, or a folder of CSV tables.
   *
   * @param parts the files that the building is read from
   */
  record Stored(String file, Path path, List<Path> parts) implements Input {}

  /** One line of a JSON Lines file. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too many to copy.
  record JsonLine(String file, Long line, byte[] json) implements Input {}

  /** A file that is held in memory. */
  @SuppressWarnings("ArrayRecordComponent") // As above.
  record Held(String file, byte[] content) implements Input {}

  /** Something that could not even be opened. */
  record Unreachable(String file, @Nullable Long line, String reason) implements Input {

    static Unreachable of(String file, IOException cause) {
      return new Unreachable(file, null, reasonFor(cause));
    }

    /** Why a file or a folder could not be read, in the user's terms. */
    public static String reasonFor(IOException cause) {
      if (cause instanceof NoSuchFileException) {
        return "It does not exist, or is a link to something that does not.";
      }
      if (cause instanceof AccessDeniedException) {
        return "Permission to read it was denied.";
      }
      return "It could not be read: "
          + (cause instanceof FileSystemException system ? system.getReason() : cause.getMessage())
          + ".";
    }
  }
}
