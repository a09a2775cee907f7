/** Finds the smallest change that makes a failing building pass, and has the rules confirm it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.advice.suggest;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
