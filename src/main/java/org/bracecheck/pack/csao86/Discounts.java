package org.bracecheck.pack.csao86;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Judged;
import org.bracecheck.assessment.Status;
import org.bracecheck.assessment.Subject;
import org.bracecheck.model.Code;
import org.jspecify.annotations.Nullable;

/** What the rules found wrong with segments and faces, or could not decide. */
final class Discounts {
  /** A face is told by the column that names it, which is empty for the segment as a whole. */
  private record Key(
      @Nullable String level, @Nullable String line, @Nullable String element, String face) {
    static Key of(Subject subject) {
      String face = subject.origin() instanceof FaceOrigin origin ? origin.column() : "";
      return new Key(subject.level(), subject.line(), subject.element(), face);
    }
  }

  private final Map<Key, List<Finding>> open = new HashMap<>();

  /** Findings of other packs, and of a user's own rules, discount nothing. */
  Discounts(List<Finding> findings) {
    for (Finding finding : findings) {
      if (finding.isOpen() && finding.rule().pack().equals(Code.CSA_O86.pack())) {
        open.computeIfAbsent(Key.of(finding.subject()), key -> new ArrayList<>()).add(finding);
      }
    }
  }

  /** The findings that leave a segment or a face earning nothing. */
  List<Finding> failures(Judged part) {
    return with(Status.FAIL, part);
  }

  /** The findings that leave it unknown whether a segment or a face earns anything. */
  List<Finding> doubts(Judged part) {
    return with(Status.UNDETERMINED, part);
  }

  private List<Finding> with(Status status, Judged part) {
    List<Finding> found = open.isEmpty() ? null : open.get(Key.of(part.subject()));
    return found == null
        ? List.of()
        : found.stream().filter(each -> each.status() == status).toList();
  }
}
