/** What checking a building found. Rule packs fill it in, and reports only render it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.assessment;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
