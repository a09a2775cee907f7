/** Pure numerics, with a sub-package for each method. Nothing here knows of rules or files. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.calc;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
