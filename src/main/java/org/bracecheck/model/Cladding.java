package org.bracecheck.model;

/** The weight class of a wall or roof cladding, lightest first. */
public enum Cladding implements Labelled {
  LIGHT,
  MEDIUM,
  HEAVY
}
