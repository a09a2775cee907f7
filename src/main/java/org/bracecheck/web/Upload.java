package org.bracecheck.web;

import org.bracecheck.input.Tables;

/** A file as the browser sent it. Its name is only ever shown, and never opened. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Upload(String name, byte[] content) {
  static final String UNNAMED = "upload";

  Tables read() {
    return Tables.read(name, content);
  }

  /** The name without its extension. */
  String stem() {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }
}
