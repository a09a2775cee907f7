/** The calculators of {@code bracecheck calc}. */
@NullMarked
package org.bracecheck.cli.calc;

import org.jspecify.annotations.NullMarked;
