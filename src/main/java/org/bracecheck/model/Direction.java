package org.bracecheck.model;

/** The way walls run, and so the way of the load that they resist. */
public enum Direction implements Labelled {
  ALONG,
  ACROSS
}
