package org.bracecheck.input.column;

import org.bracecheck.input.sheet.DecimalMark;
import org.bracecheck.model.Code;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's surroundings say about how to read it.
 *
 * @param unit the unit in its header, if there is one
 */
public record Notation(Code code, @Nullable Unit unit, DecimalMark decimalMark) {}
