/** Plain text for a terminal. */
@NullMarked
package org.bracecheck.report.text;

import org.jspecify.annotations.NullMarked;
