/**
 * Tables, charts and drawings as plain data. Rule packs and calculators describe what they want
 * shown, and each report format draws it, so no template knows about any one pack.
 */
@NullMarked
package org.bracecheck.exhibit;

import org.jspecify.annotations.NullMarked;
