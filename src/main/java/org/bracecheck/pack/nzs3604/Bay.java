package org.bracecheck.pack.nzs3604;

import java.util.List;
import java.util.Objects;
import org.bracecheck.assessment.Judged;
import org.bracecheck.assessment.Subject;
import org.bracecheck.calc.Figure;
import org.bracecheck.calc.Working;
import org.bracecheck.model.Level;
import org.bracecheck.model.Line;
import org.bracecheck.model.Line.SpanSupport;

/**
 * The space from one line to the next by position. Its findings name the first of the two.
 *
 * @param unplaced the blank positions of other lines, any of which may lie in this bay
 */
public record Bay(Level level, Line from, Line to, Figure widthM, List<Figure> unplaced)
    implements Judged {

  public SpanSupport support() {
    return Objects.requireNonNullElse(from.spanSupport(), SpanSupport.NONE);
  }

  public boolean underFloor() {
    return Storey.isUnderFloor(level);
  }

  /** What a message calls the bay's width. */
  public String name() {
    return "The spacing to line " + to.name();
  }

  /** A diaphragm's long side over its short side. */
  public Figure diaphragmRatio() {
    Figure lengthM = Figure.cell(from.diaphragmLengthM(), "m", from.origin(), "Diaphragm length");
    if (!lengthM.known()) {
      return Figure.unknownFrom("", lengthM);
    }
    double longM = Math.max(lengthM.value(), widthM.value());
    double shortM = Math.min(lengthM.value(), widthM.value());
    if (shortM == 0) {
      return Figure.unknown(
          "", "The diaphragm between lines {} and {} has no area.", from.name(), to.name());
    }
    return Figure.from(
        longM / shortM,
        "",
        () -> Working.step("Long side / short side", "{} / {}", longM / shortM, "", longM, shortM),
        lengthM,
        widthM);
  }

  @Override
  public Subject subject() {
    return Subject.of(level, from);
  }
}
