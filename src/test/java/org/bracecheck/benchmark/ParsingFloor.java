package org.bracecheck.benchmark;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The floor under an audit: unzips and tokenises its input on every core, with the audit's own
 * parsers, and does nothing more. Usage: a JSON Lines file, or a folder of generated workbooks.
 */
public final class ParsingFloor {
  private static final JsonFactory JSON = new JsonFactory();
  private static final XMLInputFactory XML = new InputFactoryImpl();
  private static final Pattern NEEDED =
      Pattern.compile("xl/(workbook|styles|sharedStrings|worksheets/\\w+)\\.xml");

  private ParsingFloor() {}

  public static void main(String[] args) throws IOException {
    Path input = Path.of(args[0]);
    long tokens;
    if (Files.isDirectory(input)) {
      try (Stream<Path> tree = Files.walk(input)) {
        tokens =
            tree.filter(Files::isRegularFile).toList().parallelStream()
                .mapToLong(ParsingFloor::workbook)
                .sum();
      }
    } else {
      try (Stream<String> lines = Files.lines(input)) {
        tokens = lines.parallel().mapToLong(ParsingFloor::json).sum();
      }
    }
    System.out.println(tokens + " tokens");
  }

  private static long json(String line) {
    long tokens = 0;
    try (JsonParser parser = JSON.createParser(line)) {
      while (parser.nextToken() != null) {
        tokens++;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tokens;
  }

  private static long workbook(Path file) {
    long tokens = 0;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> parts =
          zip.stream().filter(part -> NEEDED.matcher(part.getName()).matches()).toList();
      // The last sheet is Help, which an audit never opens.
      String help = "xl/worksheets/sheet" + (parts.size() - 3) + ".xml";
      for (ZipEntry part : parts) {
        tokens += part.getName().equals(help) ? 0 : xml(zip.getInputStream(part));
      }
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException(file.toString(), e);
    }
    return tokens;
  }

  /** Stops where an audit does, at the drop-down lists. */
  private static long xml(InputStream part) throws XMLStreamException {
    long tokens = 0;
    XMLStreamReader reader = XML.createXMLStreamReader(part);
    while (reader.hasNext()
        && !(reader.isStartElement() && reader.getLocalName().equals("dataValidations"))) {
      reader.next();
      tokens++;
    }
    reader.close();
    return tokens;
  }
}
