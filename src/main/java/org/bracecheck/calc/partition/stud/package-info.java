/** Buckling of a cold-formed steel stud: finite strips, then the Direct Strength Method. */
@NullMarked
package org.bracecheck.calc.partition.stud;

import org.jspecify.annotations.NullMarked;
