/** Turns an assessment into words, pages and files. Nothing here calculates or decides. */
@NullMarked
package org.bracecheck.report;

import org.jspecify.annotations.NullMarked;
