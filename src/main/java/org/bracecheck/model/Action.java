package org.bracecheck.model;

/** What pushes the building sideways. */
public enum Action implements Labelled {
  WIND,
  EARTHQUAKE
}
