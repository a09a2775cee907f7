package org.bracecheck.pack.racking;

import org.bracecheck.assessment.Judged;
import org.bracecheck.assessment.Subject;
import org.bracecheck.calc.Figure;

/**
 * A wall whose system names an assembly.
 *
 * @param predictedPeakKn unknown where the assembly is missing, incomplete or cannot be built
 */
public record AssembledWall(
    Subject subject, String assembly, Figure reliedOnKn, Figure predictedPeakKn)
    implements Judged {}
