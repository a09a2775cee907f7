/**
 * Tables, charts and drawings as plain data. Rule packs and calculators describe what they want
 * shown, and each report format draws it, so no template knows about any one pack.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.exhibit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
