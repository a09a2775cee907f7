/** Immutable records of a building, as its author described it. A blank cell is a null. */
@NullMarked
package org.bracecheck.model;

import org.jspecify.annotations.NullMarked;
