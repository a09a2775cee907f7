/** Finds the tables in sheets as people lay them out. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input.layout;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
