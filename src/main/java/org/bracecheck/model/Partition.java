package org.bracecheck.model;

/** A non-structural wall, which never earns bracing. */
public record Partition(String name, String level, Origin origin) {}
