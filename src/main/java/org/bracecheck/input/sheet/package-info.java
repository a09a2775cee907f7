/** Cells as a file stores them, before they have a meaning. */
@NullMarked
package org.bracecheck.input.sheet;

import org.jspecify.annotations.NullMarked;
