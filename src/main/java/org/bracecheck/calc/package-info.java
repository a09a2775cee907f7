/** Pure numerics, with a sub-package for each method. Nothing here knows of rules or files. */
@NullMarked
package org.bracecheck.calc;

import org.jspecify.annotations.NullMarked;
