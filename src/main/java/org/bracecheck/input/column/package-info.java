/** The language in which tables are described: columns, their units and their values. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input.column;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
