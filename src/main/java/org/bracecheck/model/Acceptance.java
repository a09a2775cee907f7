package org.bracecheck.model;

/** A finding that a reviewer accepted on other evidence. */
public record Acceptance(String rule, Origin origin) {}
