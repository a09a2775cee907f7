/** The calculators of {@code bracecheck calc}. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.cli.calc;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
