package org.bracecheck.advice.review;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Subject;
import org.bracecheck.model.Action;

/** The questions to send an applicant: one for each cause, however many findings it raises. */
public final class RequestForInformation {
  private static final int MOST_LISTED = 6;

  private RequestForInformation() {}

  /** The numbered items: failures, then missing information, then warnings. */
  public static List<String> items(Assessment assessment) {
    List<Finding> blocking = assessment.findings().stream().filter(Finding::blocksAPass).toList();
    Map<String, List<Finding>> byMissingInput = new LinkedHashMap<>();
    List<Finding> others = new ArrayList<>();
    for (Finding finding : blocking) {
      List<String> missing = finding.explanation().missing();
      missing.forEach(
          input -> byMissingInput.computeIfAbsent(input, key -> new ArrayList<>()).add(finding));
      if (missing.isEmpty()) {
        others.add(finding);
      }
    }
    assessment.findings().stream().filter(Finding::isWarning).forEach(others::add);
    Collection<List<Finding>> causes =
        others.stream()
            .collect(
                Collectors.groupingBy(
                    RequestForInformation::cause, LinkedHashMap::new, Collectors.toList()))
            .values();

    List<String> items = new ArrayList<>();
    causes.stream()
        .filter(each -> each.get(0).blocksAPass())
        .forEach(each -> items.add(fault(each)));
    byMissingInput.forEach((input, findings) -> items.add(gap(input, findings)));
    causes.stream()
        .filter(each -> !each.get(0).blocksAPass())
        .collect(
            Collectors.groupingBy(
                each -> each.get(0).rule(),
                LinkedHashMap::new,
                Collectors.flatMapping(List::stream, Collectors.toList())))
        .values()
        .forEach(findings -> items.add(warning(findings)));
    return IntStream.range(0, items.size()).mapToObj(i -> (i + 1) + ". " + items.get(i)).toList();
  }

  /** Findings share a cause if they point at one cell, or differ only in their action. */
  private static List<Object> cause(Finding finding) {
    Subject subject = finding.subject();
    String rule = finding.column() == null ? finding.rule().id() : "";
    return subject.action() != null || finding.column() == null
        ? List.of(rule, subject.withoutAction().label())
        : List.of(finding.source(), finding.column());
  }

  private static String fault(List<Finding> findings) {
    boolean fails = findings.stream().anyMatch(each -> each.status() == Status.FAIL);
    return statements(findings)
        + (fails
            ? " Please amend the design, or show by other evidence that it complies. "
            : " Please provide this information. ")
        + citation(findings);
  }

  private static String gap(String input, List<Finding> findings) {
    return input
        + " Please provide this information, which is needed to check "
        + some(findings.stream().map(each -> each.subject().withoutAction().label()), "; ")
        + ". ["
        + rules(findings)
        + "]";
  }

  private static String warning(List<Finding> findings) {
    return "Advisory. " + statements(findings) + " Please comment. " + citation(findings);
  }

  /** Each place once, with what is said of it. Places of which the same is said are joined. */
  private static String statements(List<Finding> findings) {
    Map<String, Set<String>> saidOfPlace = new LinkedHashMap<>();
    for (Finding finding : findings) {
      Action action = finding.subject().action();
      saidOfPlace
          .computeIfAbsent(
              finding.subject().withoutAction().label(), place -> new LinkedHashSet<>())
          .add((action == null ? "" : "(" + action.label() + ") ") + finding.message());
    }
    Map<String, List<String>> placesBySaying = new LinkedHashMap<>();
    saidOfPlace.forEach(
        (place, said) ->
            placesBySaying
                .computeIfAbsent(String.join(" ", said), key -> new ArrayList<>())
                .add(place));
    return placesBySaying.entrySet().stream()
        .map(said -> some(said.getValue().stream(), "; ") + ": " + said.getKey())
        .collect(Collectors.joining(" "));
  }

  private static String citation(List<Finding> findings) {
    String cells =
        some(findings.stream().map(Finding::source).filter(cell -> !cell.isEmpty()), ", ");
    return "[" + rules(findings) + (cells.isEmpty() ? "" : "; see " + cells) + "]";
  }

  private static String rules(List<Finding> findings) {
    return findings.stream()
        .map(Finding::rule)
        .distinct()
        .map(rule -> rule.id() + (rule.clause().isEmpty() ? "" : " (" + rule.clause() + ")"))
        .collect(Collectors.joining("; "));
  }

  private static String some(Stream<String> names, String separator) {
    List<String> all = names.distinct().toList();
    int more = all.size() - MOST_LISTED;
    return more <= 1
        ? String.join(separator, all)
        : String.join(separator, all.subList(0, MOST_LISTED)) + separator + "and " + more + " more";
  }
}
