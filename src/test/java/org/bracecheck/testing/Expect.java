package org.bracecheck.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;

/** Assertions on findings. */
public final class Expect {
  private Expect() {}

  public static void compared(Finding finding, Status status, double value, double limit) {
    assertThat(finding.status()).as("%s", finding).isEqualTo(status);
    assertThat(finding.value()).as("the value of %s", finding).isCloseTo(value, within(1e-6));
    assertThat(finding.limit()).as("the limit of %s", finding).isCloseTo(limit, within(1e-6));
  }

  public static void said(Finding finding, Status status, String... words) {
    assertThat(finding.status()).as("%s", finding).isEqualTo(status);
    assertThat(finding.message()).contains(words);
  }

  /** That a rule matched nothing in the building. */
  public static void unmatched(Draft draft, String ruleId) {
    assertThat(draft.findings(ruleId))
        .extracting(Finding::status)
        .containsExactly(Status.NOT_APPLICABLE);
  }
}
