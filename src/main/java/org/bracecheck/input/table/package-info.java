/** The one description of each input table, with its mapping to the model. */
@NullMarked
package org.bracecheck.input.table;

import org.jspecify.annotations.NullMarked;
