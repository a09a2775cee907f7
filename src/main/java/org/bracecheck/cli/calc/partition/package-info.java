/** The calculators for partitions and their studs. */
@NullMarked
package org.bracecheck.cli.calc.partition;

import org.jspecify.annotations.NullMarked;
