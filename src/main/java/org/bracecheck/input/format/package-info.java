/** Tells a file's format by its content, and reads it into sheets. */
@NullMarked
package org.bracecheck.input.format;

import org.jspecify.annotations.NullMarked;
