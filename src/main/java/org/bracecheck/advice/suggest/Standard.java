package org.bracecheck.advice.suggest;

import java.util.List;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.LineTotal;
import org.bracecheck.assessment.Subject;
import org.bracecheck.assessment.Total;
import org.bracecheck.assessment.Wall;
import org.bracecheck.engine.Checker;
import org.bracecheck.model.Code;
import org.bracecheck.model.Element;
import org.jspecify.annotations.Nullable;

/**
 * What the search must know of a standard: the forms that an element may take, and the standard's
 * capacity rules as sums of measures. Every other rule is left to the checker.
 */
interface Standard {
  /**
   * An element, as it is or as it might be, with what it would earn and the hold-downs it needs.
   */
  record Form(Element element, Amounts earns, int holdDowns) {}

  /**
   * A rule holds only if the elements of its subject, a line or a whole direction, together earn
   * enough of one measure.
   *
   * @param least null where the input leaves it unknown
   */
  record Need(String rule, Subject subject, int measure, @Nullable Double least) {}

  /** The systems are those that the user allows, by name or supplier; none means the default. */
  static Standard of(Assessment assessment, Checker checker, List<String> systems) {
    return switch (assessment.building().code()) {
      case NZS_3604 -> new Nzs3604Standard(assessment, checker.data(Code.NZS_3604.pack()), systems);
      case CSA_O86 -> new CsaO86Standard(assessment, checker, systems);
    };
  }

  int measures();

  /** The element as it is. One that cannot be rated earns nothing. */
  Form present(Wall wall);

  /** The forms that a rated element may take, with no claimed figures. */
  List<Form> forms(Wall wall, Room room);

  List<Need> needs(Total total);

  List<Need> needs(LineTotal line);

  /**
   * What a designer could do about a finding that no change to an element mends, if it is known.
   */
  default String advice(Finding finding) {
    return "";
  }
}
