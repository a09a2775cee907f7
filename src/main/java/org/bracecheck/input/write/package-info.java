/** Writes tables, and their description, back out. */
@NullMarked
package org.bracecheck.input.write;

import org.jspecify.annotations.NullMarked;
