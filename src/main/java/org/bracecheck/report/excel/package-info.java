/** Workbooks, written with POI: a building's report, and the styled sheets that others reuse. */
@NullMarked
package org.bracecheck.report.excel;

import org.jspecify.annotations.NullMarked;
