/** The HTML report, laid out as a PDF. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.report.pdf;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
