/**
 * The Java API, which starts at {@link org.bracecheck.Bracecheck}. It keeps working in later
 * releases. Every other package is internal, and may change in any release.
 */
@NullMarked
@API(status = API.Status.STABLE)
package org.bracecheck;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
