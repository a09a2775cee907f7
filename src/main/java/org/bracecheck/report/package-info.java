/** Turns an assessment into words, pages and files. Nothing here calculates or decides. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
