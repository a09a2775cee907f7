/**
 * Pages, from the Thymeleaf templates in {@code templates/}. Each is one file that needs no
 * network.
 */
@NullMarked
package org.bracecheck.report.html;

import org.jspecify.annotations.NullMarked;
