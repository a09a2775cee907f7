/**
 * The load path under each NZS 3604 bracing wall: the facts that {@code rules/load-path} judges.
 */
@NullMarked
package org.bracecheck.pack.loadpath;

import org.jspecify.annotations.NullMarked;
