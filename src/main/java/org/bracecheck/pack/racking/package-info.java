/** The facts for {@code rules/racking}: each wall's rating beside the strength of its fasteners. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.pack.racking;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
