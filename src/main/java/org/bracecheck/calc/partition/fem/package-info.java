/** Plane finite elements with large rotations and nonlinear springs, in N and mm. */
@NullMarked
package org.bracecheck.calc.partition.fem;

import org.jspecify.annotations.NullMarked;
