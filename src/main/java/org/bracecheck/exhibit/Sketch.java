package org.bracecheck.exhibit;

import java.util.List;

/** A drawing to one scale in x and y, fitted to the page. Shapes are drawn in order. */
public record Sketch(String caption, List<Shape> shapes, List<Key> legend) implements Exhibit {
  public sealed interface Shape {}

  /** An open line through its points. */
  public record Stroke(List<Point> points, Tone tone, boolean dashed) implements Shape {}

  /** A closed outline with a pale fill. */
  public record Area(List<Point> corners, Tone tone) implements Shape {}

  /** A dot whose colour and size both grow with an intensity from 0 to 1. */
  public record Dot(Point at, double intensity) implements Shape {}

  /** One line of text. Its height is in the sketch's units, so that it can be laid out. */
  public record Label(String text, Point at, double height, Anchor anchor, Tone tone)
      implements Shape {}

  /** Which part of a label stands at its point. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** What a dot of some intensity means. */
  public record Key(String label, double intensity) {}
}
