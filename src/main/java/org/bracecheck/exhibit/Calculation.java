package org.bracecheck.exhibit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one calculator has to show.
 *
 * @param results the figures for {@code --json}, by their snake-case names with units, in order;
 *     each is a number, text, a boolean, null, or a list or map of those
 */
public record Calculation(
    String title, Map<String, ? extends @Nullable Object> results, List<Exhibit> exhibits) {}
