/**
 * Pages, from the Thymeleaf templates in {@code templates/}. Each is one file that needs no
 * network.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.report.html;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
