/** Plain text for a terminal. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.report.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
