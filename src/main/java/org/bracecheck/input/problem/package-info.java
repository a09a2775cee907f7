/** What the reader has to say about an input: problems, warnings and notes. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input.problem;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
