/** The facts that {@code rules/csa-o86} judges: segments, their faces, and storeys. */
@NullMarked
package org.bracecheck.pack.csao86;

import org.jspecify.annotations.NullMarked;
