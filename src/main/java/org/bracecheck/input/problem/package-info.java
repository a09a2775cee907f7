/** What the reader has to say about an input: problems, warnings and notes. */
@NullMarked
package org.bracecheck.input.problem;

import org.jspecify.annotations.NullMarked;
