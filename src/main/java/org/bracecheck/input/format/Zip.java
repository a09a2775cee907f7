package org.bracecheck.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.bracecheck.input.sheet.InputLimits;
import org.bracecheck.input.sheet.Texts;

/**
 * A zip file in memory. The JDK reads one either from disk or by expanding every entry in turn;
 * this expands only the entries that are asked for, checks each, and counts what it expands.
 */
final class Zip {
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int ENTRY_SIGNATURE = 0x02014b50;
  private static final int END_LENGTH = 22;
  private static final int MAX_COMMENT = 0xFFFF;
  private static final long IN_ZIP64 = 0xFFFFFFFFL;
  private static final int DEFLATED = 8;

  private final ByteBuffer bytes;
  private final Map<String, Entry> entries = new HashMap<>();
  private long expanded;

  private record Entry(
      String name, int flags, int method, long crc, long size, long packedSize, long offset) {}

  Zip(byte[] content) throws ZipException {
    bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    int at = directoryStart();
    while (bytes.getInt(at) == ENTRY_SIGNATURE) {
      int nameLength = u16(at + 28);
      String name = new String(content, at + 46, nameLength, UTF_8);
      entries.put(key(name), entry(name, at, at + 46 + nameLength));
      at += 46 + nameLength + u16(at + 30) + u16(at + 32);
    }
  }

  private int directoryStart() throws ZipException {
    int last = bytes.limit() - END_LENGTH;
    for (int at = last; at >= Math.max(0, last - MAX_COMMENT); at--) {
      if (bytes.getInt(at) == END_SIGNATURE) {
        long start = u32(at + 16);
        return (int) (start == IN_ZIP64 ? bytes.getLong((int) bytes.getLong(at - 12) + 48) : start);
      }
    }
    throw new ZipException("no directory");
  }

  private Entry entry(String name, int at, int extras) {
    long[] fields = {u32(at + 24), u32(at + 20), u32(at + 42)};
    for (int extra = extras; extra + 4 <= extras + u16(at + 30); extra += 4 + u16(extra + 2)) {
      int wide = extra + 4;
      for (int i = 0; u16(extra) == 1 && i < fields.length; i++) {
        if (fields[i] == IN_ZIP64) {
          fields[i] = bytes.getLong(wide) & Long.MAX_VALUE;
          wide += Long.BYTES;
        }
      }
    }
    return new Entry(
        name, u16(at + 8), u16(at + 10), u32(at + 16), fields[0], fields[1], fields[2]);
  }

  private static String key(String name) {
    String path = Texts.fold(name).replace('\\', '/');
    return path.startsWith("/") ? path.substring(1) : path;
  }

  boolean has(String name) {
    return entries.containsKey(key(name));
  }

  Set<String> names() {
    return entries.keySet();
  }

  /** The size that an entry claims to have; {@link #read} holds it to that. */
  long size(String name) {
    Entry entry = entries.get(key(name));
    return entry == null ? 0 : entry.size();
  }

  byte[] read(String name) throws ZipException {
    Entry entry = entries.get(key(name));
    if (entry == null) {
      throw new ZipException("no " + name);
    }
    if ((entry.flags() & 1) != 0) {
      throw Unreadable.encrypted();
    }
    expanded += Math.min(entry.size(), Integer.MAX_VALUE);
    InputLimits.checkSize(expanded, InputLimits.EXPANDED_BYTES, "a workbook that expands to");
    int header = (int) entry.offset();
    ByteBuffer packed =
        bytes.slice(header + 30 + u16(header + 26) + u16(header + 28), (int) entry.packedSize());
    byte[] content = new byte[(int) entry.size()];
    if (entry.method() == DEFLATED) {
      inflate(packed, content);
    } else {
      packed.get(content);
    }
    CRC32 crc = new CRC32();
    crc.update(content);
    if (crc.getValue() != entry.crc()) {
      throw new ZipException("wrong checksum");
    }
    return content;
  }

  /** The same entries, each checked by {@link #read}, in a zip that needs no expanding. */
  byte[] uncompressed() throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(copy)) {
      for (Entry entry : entries.values()) {
        byte[] content = read(entry.name());
        ZipEntry stored = new ZipEntry(entry.name());
        stored.setMethod(ZipEntry.STORED);
        stored.setSize(content.length);
        stored.setCrc(entry.crc());
        out.putNextEntry(stored);
        out.write(content);
      }
    }
    return copy.toByteArray();
  }

  private static void inflate(ByteBuffer packed, byte[] content) throws ZipException {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(packed);
      if (inflater.inflate(content) != content.length || inflater.inflate(new byte[1]) != 0) {
        throw new ZipException("wrong size");
      }
    } catch (DataFormatException e) {
      throw (ZipException) new ZipException("bad data").initCause(e);
    } finally {
      inflater.end();
    }
  }

  private int u16(int at) {
    return Short.toUnsignedInt(bytes.getShort(at));
  }

  private long u32(int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }
}
