/** The language in which tables are described: columns, their units and their values. */
@NullMarked
package org.bracecheck.input.column;

import org.jspecify.annotations.NullMarked;
