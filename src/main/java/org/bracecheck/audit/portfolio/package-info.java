/** Renders an audit's results as a page, a workbook and a few lines for the console. */
@NullMarked
package org.bracecheck.audit.portfolio;

import org.jspecify.annotations.NullMarked;
