/**
 * What to do about an assessment: a fix for the designer, and questions and changes for the
 * reviewer.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.advice;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
