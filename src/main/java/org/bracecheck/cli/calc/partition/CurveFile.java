package org.bracecheck.cli.calc.partition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bracecheck.calc.partition.LoadPoint;
import org.bracecheck.model.UnusableInputException;
import org.bracecheck.pack.partitions.Readings;

/** A CSV file of displacements in mm and forces in N. */
final class CurveFile {
  private static final int MOST_BYTES = 20_000_000;

  private CurveFile() {}

  static List<LoadPoint> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES);
      if (in.read() >= 0) {
        throw new UnusableInputException(file + " is too large to be one curve.");
      }
      String text = new String(bytes, UTF_8);
      if (text.indexOf(0) >= 0) {
        throw new UnusableInputException(file + " is not plain text. Save it as CSV in UTF-8.");
      }
      return Readings.table(text, file.toString());
    } catch (IOException e) {
      throw new UnusableInputException(
          "Could not read " + file + ". Give a CSV file of displacements and forces.", e);
    }
  }
}
