package org.bracecheck.exhibit;

import java.util.List;
import org.bracecheck.calc.Numbers;
import org.jspecify.annotations.Nullable;

/** Rows under headings. In a workbook it becomes a sheet, named by its caption. */
public record Table(String caption, List<String> headings, List<List<Cell>> rows)
    implements Exhibit {

  /** Text, with the number behind it where it is one. */
  public record Cell(String text, @Nullable Double number, Tone tone) {
    public static Cell of(String text) {
      return new Cell(text, null, Tone.PLAIN);
    }

    /** A number, or a dash where there is none. */
    public static Cell of(@Nullable Double number) {
      return new Cell(number == null ? "–" : Numbers.show(number), number, Tone.PLAIN);
    }

    public Cell toned(Tone newTone) {
      return new Cell(text, number, newTone);
    }
  }
}
