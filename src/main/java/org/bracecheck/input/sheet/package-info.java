/** Cells as a file stores them, before they have a meaning. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input.sheet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
