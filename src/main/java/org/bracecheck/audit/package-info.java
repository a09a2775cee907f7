/** Checks a whole portfolio: in parallel, in bounded memory, and in a way that can be resumed. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.audit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
