package org.bracecheck.audit.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.jspecify.annotations.Nullable;

/** The findings of one building that failed or could not be decided. */
final class OpenFindings {
  private final List<Finding> failed = new ArrayList<>();
  private final List<Finding> undetermined = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();
  private final List<Finding> accepted = new ArrayList<>();

  OpenFindings(List<Finding> findings) {
    for (Finding finding : findings) {
      if (finding.blocksAPass()) {
        (finding.status() == Status.FAIL ? failed : undetermined).add(finding);
      } else if (finding.isWarning()) {
        warnings.add(finding);
      } else if (finding.accepted()) {
        accepted.add(finding);
      }
    }
  }

  List<String> failed() {
    return ruleIds(failed);
  }

  List<String> undetermined() {
    return ruleIds(undetermined);
  }

  List<String> warnings() {
    return ruleIds(warnings);
  }

  List<String> accepted() {
    return ruleIds(accepted);
  }

  /** The first failure or else the first missing input, in words. */
  @Nullable String reason() {
    List<Finding> deciding = failed.isEmpty() ? undetermined : failed;
    if (deciding.isEmpty()) {
      return null;
    }
    Finding first = deciding.get(0);
    return first.subject().label() + ": " + first.message();
  }

  private static List<String> ruleIds(List<Finding> findings) {
    Set<String> ids = new LinkedHashSet<>();
    findings.forEach(finding -> ids.add(finding.rule().id()));
    return List.copyOf(ids);
  }
}
