package org.bracecheck.advice.suggest;

import org.bracecheck.assessment.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A finding that still keeps the building from passing once the changes are made.
 *
 * @param beyondReach the least that new elements must add, even with every element at its
 *     strongest; null where that is not what stands in the way
 * @param advice what the finding's own message does not say; it may be empty
 */
public record Remainder(Finding finding, @Nullable Double beyondReach, String advice) {}
