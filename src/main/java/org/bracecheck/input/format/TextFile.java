package org.bracecheck.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.bracecheck.input.problem.Remarks;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes text by its byte-order mark; without one, as UTF-16, UTF-8 or a legacy code page. */
final class TextFile {
  private static final int SAMPLE = 512;

  private TextFile() {}

  static String decode(String name, byte[] content, Remarks remarks) {
    Charset wide = wideCharset(content);
    String text = wide == null ? narrow(name, content, remarks) : new String(content, wide);
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
    int end = text.length();
    while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    text = text.substring(start, end);
    if (text.indexOf(0) >= 0) {
      throw Unreadable.other("a binary file of an unknown kind");
    }
    return text;
  }

  private static @Nullable Charset wideCharset(byte[] content) {
    if (content.length < 4) {
      return null;
    }
    int first = ByteBuffer.wrap(content).getInt();
    if (first == 0xFFFE0000 || first == 0xFEFF) {
      return Charset.forName("UTF-32");
    }
    if (first >>> 16 == 0xFFFE || first >>> 16 == 0xFEFF) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    int sample = Math.min(content.length, SAMPLE);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += content[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) < sample / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static String narrow(String name, byte[] content, Remarks remarks) {
    String utf8 = new String(content, UTF_8);
    if (utf8.indexOf('\uFFFD') < 0 || isUtf8(content)) {
      return utf8;
    }
    long broken = utf8.chars().filter(c -> c == '\uFFFD').count();
    if (utf8.chars().filter(c -> c > 0x7F).count() > 3 * broken) {
      remarks.warn(name + " has bytes that are not UTF-8. Each was read as \uFFFD.");
      return utf8;
    }
    Charset charset = codePage(content);
    remarks.warn(
        name
            + " is not in UTF-8, and was read as "
            + charset.name()
            + ". If accented letters look wrong, save it as UTF-8.");
    return new String(content, charset);
  }

  private static boolean isUtf8(byte[] content) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(content));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Charset codePage(byte[] content) {
    String detected = null;
    int sample = Math.min(content.length, 1 << 16);
    // An accent here and there is too little to go by; other scripts come in runs.
    if (IntStream.range(2, sample)
        .anyMatch(i -> (content[i] & content[i - 1] & content[i - 2]) < 0)) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(content, 0, sample);
      detector.dataEnd();
      detected = detector.getDetectedCharset();
    }
    return Charset.forName(
        detected != null && !detected.startsWith("UTF") && Charset.isSupported(detected)
            ? detected
            : "windows-1252");
  }
}
