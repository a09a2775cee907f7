package org.bracecheck.advice.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Subject;
import org.bracecheck.assessment.Wall;
import org.bracecheck.calc.Numbers;
import org.bracecheck.exhibit.Exhibit;
import org.bracecheck.exhibit.Paragraph;
import org.bracecheck.exhibit.Section;
import org.bracecheck.exhibit.Table;
import org.bracecheck.exhibit.Table.Cell;
import org.bracecheck.exhibit.Tone;
import org.bracecheck.model.Action;
import org.bracecheck.model.Element;

/** The parts of a report that are for a reviewer. Each is left out where it would be empty. */
public final class ReviewerSections {
  private ReviewerSections() {}

  public static Assessment addTo(Assessment assessment) {
    Assessment shown = assessment;
    List<List<Cell>> claims = claims(assessment);
    if (!claims.isEmpty()) {
      String unit = " (" + assessment.building().code().terms().unit() + ")";
      List<String> headings =
          List.of(
              "Subject", "System", "Claimed" + unit, "Computed" + unit, "Over by" + unit, "Cell");
      shown =
          shown.showing(
              section("Claimed against computed", List.of(new Table("Claims", headings, claims))));
    }
    List<Exhibit> requests =
        RequestForInformation.items(assessment).stream().<Exhibit>map(Paragraph::new).toList();
    return requests.isEmpty() ? shown : shown.showing(section("Request for information", requests));
  }

  private static Section section(String title, List<Exhibit> exhibits) {
    return new Section(title, Section.Place.AFTER_SCHEDULE, () -> exhibits);
  }

  private static List<List<Cell>> claims(Assessment assessment) {
    Set<Subject> queried =
        assessment.findings().stream()
            .filter(finding -> finding.status() == Status.FAIL)
            .map(Finding::subject)
            .collect(Collectors.toSet());
    List<List<Cell>> rows = new ArrayList<>();
    for (Wall wall : assessment.schedule().walls()) {
      for (Action action : Action.values()) {
        Double claimed = wall.element().claimed(action);
        if (claimed != null) {
          Subject subject = wall.subject().under(action);
          Double computed = wall.capacity(action).valueOrNull();
          rows.add(
              List.of(
                  Cell.of(subject.label()),
                  Cell.of(wall.system()),
                  Cell.of(claimed),
                  Cell.of(computed),
                  Cell.of(computed == null ? null : (Double) Numbers.snap(claimed - computed))
                      .toned(queried.contains(subject) ? Tone.WARNING : Tone.PLAIN),
                  Cell.of(subject.origin().cell(Element.claimColumn(action)))));
        }
      }
    }
    return rows;
  }
}
