/** A council reviewer's tools: claimed against computed figures, and a request for information. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.advice.review;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
