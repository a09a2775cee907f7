/**
 * Runs rule packs on a building. It knows of no standard: each pack brings its own facts and DRL.
 */
@NullMarked
package org.bracecheck.engine;

import org.jspecify.annotations.NullMarked;
