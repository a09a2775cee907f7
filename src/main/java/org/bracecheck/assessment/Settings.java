package org.bracecheck.assessment;

import java.util.List;

/**
 * How a check differed from the shipped one, for the report to name.
 *
 * @param replacedTables the files that replaced shipped tables, each with its folder's own name
 * @param addedRules the files of added rules, likewise
 */
public record Settings(boolean strict, List<String> replacedTables, List<String> addedRules) {}
