/** NZS 3604:2011 bracing: the facts that {@code rules/nzs3604} judges. 20 BU are 1 kN. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.pack.nzs3604;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
