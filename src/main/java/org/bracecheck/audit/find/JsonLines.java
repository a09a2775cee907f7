package org.bracecheck.audit.find;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.apache.commons.io.input.ReaderInputStream;

/** Cuts a JSON Lines file into lines without parsing it, so that a bad line spoils no other. */
final class JsonLines {
  private static final int MAX_LINE_MB = 8;
  private static final int MAX_LINE_BYTES = MAX_LINE_MB << 20;
  private static final int BLOCK_BYTES = 1 << 16;

  private final String file;
  private final Consumer<Input> inputs;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private long lineNumber;
  private boolean foundAny;

  private JsonLines(String file, Consumer<Input> inputs) {
    this.file = file;
    this.inputs = inputs;
  }

  static void split(Path path, String file, Consumer<Input> inputs) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      new JsonLines(file, inputs).split(asUtf8(in));
    }
  }

  /** Drops a byte-order mark, and converts the UTF-16 that Windows PowerShell writes. */
  private static InputStream asUtf8(InputStream in) throws IOException {
    in.mark(3);
    String start = HexFormat.of().formatHex(in.readNBytes(3));
    if (start.equals("efbbbf")) {
      return in;
    }
    in.reset();
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      Reader text = new InputStreamReader(in, UTF_16);
      return ReaderInputStream.builder().setReader(text).setCharset(UTF_8).get();
    }
    return in;
  }

  private void split(InputStream in) throws IOException {
    byte[] block = new byte[BLOCK_BYTES];
    for (int length = in.read(block); length >= 0; length = in.read(block)) {
      int start = 0;
      while (start < length) {
        int end = endOfLine(block, start, length);
        if (line.size() <= MAX_LINE_BYTES) {
          line.write(block, start, end - start);
        }
        if (end < length) {
          endLine();
        }
        start = end + 1;
      }
    }
    endLine();
    if (!foundAny) {
      inputs.accept(new Input.Unreachable(file, null, "The file is empty."));
    }
  }

  private static int endOfLine(byte[] block, int start, int length) {
    int end = start;
    while (end < length && block[end] != '\n') {
      end++;
    }
    return end;
  }

  private void endLine() {
    byte[] json = line.toByteArray();
    line.reset();
    lineNumber++;
    if (json.length > MAX_LINE_BYTES) {
      String reason = "The line is over " + MAX_LINE_MB + " MB. Put one building on each line.";
      found(new Input.Unreachable(file, lineNumber, reason));
    } else if (!isBlank(json)) {
      found(new Input.JsonLine(file, lineNumber, json));
    }
  }

  private void found(Input input) {
    foundAny = true;
    inputs.accept(input);
  }

  private static boolean isBlank(byte[] text) {
    for (byte each : text) {
      if (each != ' ' && each != '\t' && each != '\r') {
        return false;
      }
    }
    return true;
  }
}
