/** What changed between two revisions of a building. */
@NullMarked
package org.bracecheck.advice.diff;

import org.jspecify.annotations.NullMarked;
