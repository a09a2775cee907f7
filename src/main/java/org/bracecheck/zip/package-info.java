/** The container of a workbook, which both the input and the reports write. */
@NullMarked
package org.bracecheck.zip;

import org.jspecify.annotations.NullMarked;
