package org.bracecheck.engine;

import java.util.List;
import java.util.function.Supplier;
import org.bracecheck.assessment.Finding;
import org.bracecheck.calc.Figure;

/** A finding's message, and the figures whose working backs it. */
record Wording(Supplier<String> text, List<Figure> evidence) implements Finding.Explanation {

  @Override
  public String message() {
    return text.get();
  }

  @Override
  public List<String> working() {
    return evidence.stream().flatMap(figure -> figure.working().stream()).distinct().toList();
  }
}
