package org.bracecheck.model;

/** How a bracing system is built. */
public record Assembly(String name, Origin origin) {}
