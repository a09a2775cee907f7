/**
 * The Java half of each rule pack: it calculates the facts that the DRL in {@code rules/} judges.
 */
@NullMarked
package org.bracecheck.pack;

import org.jspecify.annotations.NullMarked;
