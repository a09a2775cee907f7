package org.bracecheck.engine;

import java.util.List;
import java.util.function.Supplier;
import org.bracecheck.assessment.Finding;
import org.bracecheck.calc.Figure;

/** A finding's message, the figures whose working backs it, and those that it lacks. */
record Wording(Supplier<String> text, List<Figure> evidence, List<Figure> unknown)
    implements Finding.Explanation {

  @Override
  public String message() {
    return text.get();
  }

  @Override
  public List<String> working() {
    return evidence.stream().flatMap(figure -> figure.working().stream()).distinct().toList();
  }

  @Override
  public List<String> missing() {
    return reasons(unknown);
  }

  static List<String> reasons(List<Figure> figures) {
    return figures.stream().flatMap(figure -> figure.reasons().stream()).distinct().toList();
  }
}
