/** The calculators for partitions and their studs. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.cli.calc.partition;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
