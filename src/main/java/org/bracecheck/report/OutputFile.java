package org.bracecheck.report;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.bracecheck.model.UnusableInputException;

/** Writes a file whole or not at all, so that a failure leaves any earlier one as it was. */
public final class OutputFile {

  /** What goes in a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  public static void write(Path file, byte[] content) {
    write(file, out -> out.write(content));
  }

  public static void write(Path file, Content content) {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          content.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Refuses to go on if writing a file would destroy an input. */
  public static void requireApart(Path file, Path input) {
    try {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new UnusableInputException(
            file + " is the input, and will not be overwritten. Choose another place.");
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** The error for a file that could not be written, in the user's terms. */
  public static UnusableInputException cannotWrite(Path file, IOException cause) {
    String reason;
    if (cause instanceof AccessDeniedException) {
      reason = "permission was denied. If it is open in another program, close it";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      reason = inTheWay.getFile() + " is a file, where a folder is needed";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    } else {
      reason = String.valueOf(cause.getMessage());
    }
    return new UnusableInputException("Could not write " + file + ": " + reason + ".", cause);
  }
}
