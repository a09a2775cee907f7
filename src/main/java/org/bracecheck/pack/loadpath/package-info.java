/**
 * The load path under each NZS 3604 bracing wall: the facts that {@code rules/load-path} judges.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.pack.loadpath;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
