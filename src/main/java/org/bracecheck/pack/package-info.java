/**
 * The Java half of each rule pack: it calculates the facts that the DRL in {@code rules/} judges.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.pack;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
