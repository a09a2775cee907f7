package org.bracecheck.pack.nzs3604;

import org.bracecheck.assessment.Judged;
import org.bracecheck.assessment.Subject;

/** A line with no position, so that its spacing cannot be measured. */
public record UnplacedLine(Subject subject) implements Judged {}
