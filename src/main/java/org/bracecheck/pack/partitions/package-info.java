/** Forecasts the damage to each partition at its level's drifts, under either standard. */
@NullMarked
package org.bracecheck.pack.partitions;

import org.jspecify.annotations.NullMarked;
