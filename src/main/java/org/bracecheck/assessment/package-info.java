/** What checking a building found. Rule packs fill it in, and reports only render it. */
@NullMarked
package org.bracecheck.assessment;

import org.jspecify.annotations.NullMarked;
