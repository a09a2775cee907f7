/**
 * The racking of a sheathed wall, predicted from its fasteners. Equation numbers are those of
 * D'Amico, Kermani, Porteous, Dhonju and Zhang, Construction and Building Materials, 2016.
 */
@NullMarked
package org.bracecheck.calc.racking;

import org.jspecify.annotations.NullMarked;
