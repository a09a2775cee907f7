/** Writes tables, and their description, back out. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input.write;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
