/** Workbooks, written with POI: a building's report, and the styled sheets that others reuse. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.report.excel;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
