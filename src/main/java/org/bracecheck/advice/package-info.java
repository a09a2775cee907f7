/**
 * What to do about an assessment: a fix for the designer, and questions and changes for the
 * reviewer.
 */
@NullMarked
package org.bracecheck.advice;

import org.jspecify.annotations.NullMarked;
