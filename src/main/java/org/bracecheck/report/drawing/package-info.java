/** Draws charts, sketches and plans as SVG that both a browser and the PDF writer can show. */
@NullMarked
package org.bracecheck.report.drawing;

import org.jspecify.annotations.NullMarked;
