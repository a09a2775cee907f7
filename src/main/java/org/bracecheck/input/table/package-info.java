/** The one description of each input table, with its mapping to the model. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
