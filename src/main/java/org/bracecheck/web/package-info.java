/** The local web page, and the one HTTP route that programs may rely on. */
@NullMarked
package org.bracecheck.web;

import org.jspecify.annotations.NullMarked;
