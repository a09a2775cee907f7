/** The factored resistance of a shearwall segment under CSA O86, and of its nailed panels. */
@NullMarked
package org.bracecheck.calc.shearwall;

import org.jspecify.annotations.NullMarked;
