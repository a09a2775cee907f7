package org.bracecheck.exhibit;

import java.util.List;

/** The working of a calculation, a line for each step. */
public record Steps(String caption, List<String> lines) implements Exhibit {}
