/** Checks a whole portfolio: in parallel, in bounded memory, and in a way that can be resumed. */
@NullMarked
package org.bracecheck.audit;

import org.jspecify.annotations.NullMarked;
