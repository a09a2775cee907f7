/** Finds the tables in sheets as people lay them out. */
@NullMarked
package org.bracecheck.input.layout;

import org.jspecify.annotations.NullMarked;
