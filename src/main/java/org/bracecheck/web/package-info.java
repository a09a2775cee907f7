/** The local web page, and the one HTTP route that programs may rely on. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.web;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
