/** Immutable records of a building, as its author described it. A blank cell is a null. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
