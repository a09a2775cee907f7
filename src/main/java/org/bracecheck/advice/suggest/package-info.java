/** Finds the smallest change that makes a failing building pass, and has the rules confirm it. */
@NullMarked
package org.bracecheck.advice.suggest;

import org.jspecify.annotations.NullMarked;
