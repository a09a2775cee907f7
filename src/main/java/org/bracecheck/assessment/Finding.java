package org.bracecheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one rule said of one subject.
 *
 * @param basis the rule's own, or required where the check was strict
 * @param column the column of the subject's row that is at issue, if one is
 * @param accepted whether a reviewer's acceptance on other evidence was counted; the status stays
 */
public record Finding(
    Rule rule,
    Basis basis,
    Status status,
    Subject subject,
    @Nullable String column,
    @Nullable Comparison comparison,
    Explanation explanation,
    boolean accepted) {

  /** The words of a finding, written only when they are asked for. */
  public interface Explanation {
    String message();

    List<String> working();

    /** The missing inputs that leave it undetermined, a sentence each; many findings share one. */
    List<String> missing();
  }

  /** Whether the rule failed or could not be decided, whatever its basis. */
  public boolean isOpen() {
    return status == Status.FAIL || status == Status.UNDETERMINED;
  }

  public boolean blocksAPass() {
    return basis == Basis.REQUIRED && isOpen() && !accepted;
  }

  /** A failed advisory rule. */
  public boolean isWarning() {
    return basis == Basis.ADVISORY && status == Status.FAIL && !accepted;
  }

  public Finding asAccepted() {
    return new Finding(rule, basis, status, subject, column, comparison, explanation, true);
  }

  public String message() {
    return explanation.message();
  }

  public List<String> working() {
    return explanation.working();
  }

  /** The cell to look at, such as {@code Walls!E5}. */
  public String source() {
    return column == null ? subject.origin().row() : subject.origin().cell(column);
  }

  public @Nullable Double value() {
    return comparison == null ? null : comparison.value().valueOrNull();
  }

  public @Nullable Double limit() {
    return comparison == null ? null : comparison.limit().valueOrNull();
  }

  public @Nullable String unit() {
    return comparison == null ? null : comparison.unit();
  }

  @Override
  public String toString() {
    return rule.id() + " " + status.label() + " for " + subject.label() + ": " + message();
  }
}
