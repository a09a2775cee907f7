package org.bracecheck.input.format;

import java.util.HashSet;
import java.util.Set;
import org.bracecheck.input.problem.Refusal;
import org.bracecheck.input.problem.Remarks;
import org.jspecify.annotations.Nullable;

/**
 * Catches 1,2 typed without quotation marks in a comma-separated file, where it would be read as
 * two cells and shift the rest of its row. The row is then longer than the header.
 */
final class SplitNumbers {
  private int headerFields;
  private int fields;
  private int lastFilled;
  private boolean hasNumber;
  private String previous = "";
  private String pair = "";

  private final Set<Integer> lengths = new HashSet<>();
  private @Nullable Refusal certain;
  private @Nullable Refusal suspected;

  void add(String field) {
    fields++;
    lastFilled = field.isBlank() ? lastFilled : fields;
    boolean startsWithDigit = !field.isEmpty() && Character.isDigit(field.charAt(0));
    if (startsWithDigit && !previous.isEmpty() && field.indexOf('.') < 0) {
      pair = pair.isEmpty() ? previous + "," + field : pair;
    }
    hasNumber |= startsWithDigit;
    previous = startsWithDigit && field.chars().allMatch(Character::isDigit) ? field : "";
  }

  void endRow(int row) {
    if (!hasNumber) {
      headerFields = Math.max(headerFields, fields);
    } else if (lastFilled > 1) {
      lengths.add(fields);
    }
    if (headerFields > 1 && fields > headerFields && !pair.isEmpty() && certain == null) {
      Refusal refusal =
          new Refusal(
              "more cells than the header has in row "
                  + row
                  + ", which holds "
                  + Remarks.quote(pair),
              "a decimal point and no thousands separator, since commas separate the cells");
      certain = lastFilled > headerFields ? refusal : null;
      suspected = suspected == null ? refusal : suspected;
    }
    fields = 0;
    lastFilled = 0;
    hasNumber = false;
    previous = "";
    pair = "";
  }

  /** An empty cell beyond the header is innocent if every row has it. */
  void refuseAny() {
    Refusal refusal = certain == null && lengths.size() > 1 ? suspected : certain;
    if (refusal != null) {
      throw refusal;
    }
  }
}
