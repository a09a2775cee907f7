package org.bracecheck.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Names that tell one rule's findings apart, from one revision of a building to the next. */
public final class FindingNames {
  private FindingNames() {}

  /**
   * Each finding's subject, in order. Where a rule judges several things about one subject, the
   * column follows: {@code Building, Floor load}.
   */
  public static List<String> of(List<Finding> findings) {
    List<List<String>> keys =
        findings.stream().map(each -> List.of(each.rule().id(), each.subject().label())).toList();
    Map<List<String>, Long> counts =
        keys.stream().collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    List<String> names = new ArrayList<>(findings.size());
    for (int i = 0; i < findings.size(); i++) {
      String column = findings.get(i).column();
      boolean shared = counts.getOrDefault(keys.get(i), 0L) > 1 && column != null;
      names.add(keys.get(i).get(1) + (shared ? ", " + column : ""));
    }
    return names;
  }

  /** Whether two names differ only in letter case and spacing. */
  public static boolean same(String one, String other) {
    return one.replace(" ", "").equalsIgnoreCase(other.replace(" ", ""));
  }
}
