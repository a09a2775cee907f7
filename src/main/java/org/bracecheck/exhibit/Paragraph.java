package org.bracecheck.exhibit;

/** A few sentences; any tone but plain sets them apart. */
public record Paragraph(String text, Tone tone) implements Exhibit {
  public Paragraph(String text) {
    this(text, Tone.PLAIN);
  }
}
