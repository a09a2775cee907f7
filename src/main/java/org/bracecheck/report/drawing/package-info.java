/** Draws charts, sketches and plans as SVG that both a browser and the PDF writer can show. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.report.drawing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
