package org.bracecheck.exhibit;

/** A place in a chart's or a sketch's own units, with y upward. */
public record Point(double x, double y) {}
