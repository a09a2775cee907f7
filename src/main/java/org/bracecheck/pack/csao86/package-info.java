/** The facts that {@code rules/csa-o86} judges: segments, their faces, and storeys. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.pack.csao86;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
