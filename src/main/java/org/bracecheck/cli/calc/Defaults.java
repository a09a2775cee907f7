package org.bracecheck.cli.calc;

import java.util.ArrayList;
import java.util.List;
import org.bracecheck.calc.Working;
import org.bracecheck.exhibit.Exhibit;
import org.bracecheck.exhibit.Steps;
import org.jspecify.annotations.Nullable;

/** The options that were left out, and what stood in for each, for a calculator to list. */
final class Defaults {
  private final List<String> taken = new ArrayList<>();

  <T> T or(@Nullable T given, String option, T fallback) {
    if (given != null) {
      return given;
    }
    assume(option, fallback);
    return fallback;
  }

  void assume(String option, Object value) {
    taken.add(Working.fill("{} {}", option, value));
  }

  List<String> taken() {
    return List.copyOf(taken);
  }

  /** The list under its heading; nothing if every option was given. */
  List<Exhibit> exhibits() {
    return taken.isEmpty() ? List.of() : List.of(new Steps("Assumed, since not given", taken()));
  }
}
