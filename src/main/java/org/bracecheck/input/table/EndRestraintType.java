package org.bracecheck.input.table;

import java.util.List;
import java.util.Map;
import org.bracecheck.input.column.Choice;
import org.bracecheck.input.column.Notation;
import org.bracecheck.input.column.Quantity;
import org.bracecheck.input.column.Range;
import org.bracecheck.input.column.Unit;
import org.bracecheck.input.column.ValueType;
import org.bracecheck.input.sheet.Cell;
import org.bracecheck.model.Code;
import org.bracecheck.model.EndRestraint;
import org.bracecheck.model.Labelled;

/** A force, or a word for a kind of end. */
final class EndRestraintType implements ValueType<EndRestraint> {
  private final Quantity force = new Quantity(new Range(0, 500, Unit.KN, false));
  private final Choice<EndRestraint.Kind> kinds =
      new Choice<>("End restraint", List.of(EndRestraint.Kind.values()), Map.of());

  @Override
  public EndRestraint read(Cell cell, Notation notation) {
    EndRestraint.Kind kind = kinds.find(cell);
    if (kind != null) {
      return kind;
    }
    if (cell.isText() && Character.isLetter(cell.text().charAt(0))) {
      throw refuse(cell, notation);
    }
    return new EndRestraint.Force(force.read(cell, notation));
  }

  @Override
  public String expected(Code code) {
    return force.expected(code) + ", or " + kinds.expected(code);
  }

  @Override
  public Object plain(EndRestraint value) {
    return value instanceof EndRestraint.Force given ? given.kn() : ((Labelled) value).label();
  }

  @Override
  public List<String> choices() {
    return kinds.choices();
  }

  @Override
  public Range range(Code code) {
    return force.range(code);
  }
}
