/** Finds the buildings under some paths, and accounts for every other file there. */
@NullMarked
package org.bracecheck.audit.find;

import org.jspecify.annotations.NullMarked;
