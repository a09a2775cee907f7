/** The HTML report, laid out as a PDF. */
@NullMarked
package org.bracecheck.report.pdf;

import org.jspecify.annotations.NullMarked;
