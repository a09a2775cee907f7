/** The container of a workbook, which both the input and the reports write. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.zip;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
