/**
 * Runs rule packs on a building. It knows of no standard: each pack brings its own facts and DRL.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.engine;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
