/**
 * The pushover of a tall partition on steel studs, after Petrone, Coppola, Magliulo, Lopez and
 * Manfredi.
 */
@NullMarked
package org.bracecheck.calc.partition.steel;

import org.jspecify.annotations.NullMarked;
