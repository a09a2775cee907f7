/** Renders an audit's results as a page, a workbook and a few lines for the console. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.audit.portfolio;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
