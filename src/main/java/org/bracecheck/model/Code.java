package org.bracecheck.model;

/** The standard that a building is checked against. */
public enum Code implements Labelled {
  NZS_3604(
      "NZS 3604",
      "nzs3604",
      new Terms("BU", "bracing line", "element", "demand", "capacity", "bracing", "bracing")),
  CSA_O86(
      "CSA O86",
      "csa-o86",
      new Terms(
          "kN",
          "shearwall",
          "segment",
          "storey shear",
          "resistance",
          "shearwall",
          "shearwall design"));

  /**
   * The standard's unit of force and its own words, in lower case and singular.
   *
   * @param topic what goes before "report" and "schedule"
   * @param design what passes or fails as a whole
   */
  public record Terms(
      String unit,
      String line,
      String element,
      String demand,
      String capacity,
      String topic,
      String design) {}

  private final String label;
  private final String pack;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Terms terms;

  Code(String label, String pack, Terms terms) {
    this.label = label;
    this.pack = pack;
    this.terms = terms;
  }

  @Override
  public String label() {
    return label;
  }

  /** The rule pack that holds the standard's own rules. */
  public String pack() {
    return pack;
  }

  public Terms terms() {
    return terms;
  }
}
