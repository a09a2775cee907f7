/** What storey drift does to plasterboard partitions. Forces are in N and lengths in mm. */
@NullMarked
package org.bracecheck.calc.partition;

import org.jspecify.annotations.NullMarked;
