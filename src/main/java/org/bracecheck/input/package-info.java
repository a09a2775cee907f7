/** Turns a file into tables of cells that remember their address, and those into a building. */
@NullMarked
package org.bracecheck.input;

import org.jspecify.annotations.NullMarked;
