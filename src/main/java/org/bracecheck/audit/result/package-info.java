/** What an audit keeps of each building, on disk, and its sums over them all. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.audit.result;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
