/** Forecasts the damage to each partition at its level's drifts, under either standard. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.pack.partitions;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
