/** The facts for {@code rules/racking}: each wall's rating beside the strength of its fasteners. */
@NullMarked
package org.bracecheck.pack.racking;

import org.jspecify.annotations.NullMarked;
