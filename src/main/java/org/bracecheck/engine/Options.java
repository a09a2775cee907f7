package org.bracecheck.engine;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to check.
 *
 * @param strict whether advisory rules count as required
 * @param accept whether the building's Accepted table counts towards the verdict
 * @param dataFolder holds CSV files that replace shipped tables of the same name
 * @param rulesFolder holds DRL files that add to the shipped rules
 */
public record Options(
    boolean strict, boolean accept, @Nullable Path dataFolder, @Nullable Path rulesFolder) {
  public static final Options DEFAULT = new Options(false, false, null, null);
  public static final Options STRICT = new Options(true, false, null, null);
}
