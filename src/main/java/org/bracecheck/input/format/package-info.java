/** Tells a file's format by its content, and reads it into sheets. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input.format;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
