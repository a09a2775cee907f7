/** A council reviewer's tools: claimed against computed figures, and a request for information. */
@NullMarked
package org.bracecheck.advice.review;

import org.jspecify.annotations.NullMarked;
