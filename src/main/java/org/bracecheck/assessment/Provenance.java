package org.bracecheck.assessment;

/**
 * A value or a table that a result relied on, and where it came from.
 *
 * @param value with its unit; empty for a whole table
 */
public record Provenance(String what, String value, Standing standing, String source) {}
