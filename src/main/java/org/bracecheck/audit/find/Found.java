package org.bracecheck.audit.find;

/** Something that a search met. */
public sealed interface Found permits Input, Skipped {}
