/** Finds the buildings under some paths, and accounts for every other file there. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.audit.find;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
