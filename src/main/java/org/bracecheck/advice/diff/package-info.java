/** What changed between two revisions of a building. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.advice.diff;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
