/**
 * The arithmetic of NZS 3604 bracing: reading between a wind table's rows, and what a wall earns.
 */
@NullMarked
package org.bracecheck.calc.bracing;

import org.jspecify.annotations.NullMarked;
