/** Turns a file into tables of cells that remember their address, and those into a building. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.input;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
