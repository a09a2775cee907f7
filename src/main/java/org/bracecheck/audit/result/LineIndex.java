package org.bracecheck.audit.result;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The offsets of a file's lines in the order of a small key, and then of the file. Key and offset
 * share one long, so that two million lines take 16 MB.
 */
public final class LineIndex {
  public static final int KEY_BITS = 24;
  private static final int OFFSET_BITS = Long.SIZE - 1 - KEY_BITS;

  private final long[] entries;

  private LineIndex(long[] entries) {
    this.entries = entries;
    Arrays.sort(entries);
  }

  /** Gathers the entries of an index. */
  public static final class Builder {
    private final LongStream.Builder entries = LongStream.builder();

    public void add(int key, long offset) {
      entries.add(entry(key, offset));
    }

    public LineIndex build() {
      return new LineIndex(entries.build().toArray());
    }
  }

  /** The offsets of the lines whose keys are at least one number and less than another. */
  public LongStream offsets(int fromKey, int toKey) {
    return Arrays.stream(entries, countBelow(fromKey), countBelow(toKey))
        .map(entry -> entry & ((1L << OFFSET_BITS) - 1));
  }

  private int countBelow(int key) {
    if (key >> KEY_BITS != 0) {
      return entries.length;
    }
    int found = Arrays.binarySearch(entries, entry(key, 0));
    return found >= 0 ? found : -found - 1;
  }

  private static long entry(int key, long offset) {
    return (long) key << OFFSET_BITS | offset;
  }
}
