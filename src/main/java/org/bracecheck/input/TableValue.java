package org.bracecheck.input;

import java.util.List;

/**
 * One value of an input, in its column's own unit and spelling.
 *
 * @param key what tells its row from the others, such as level, line and element; empty for
 *     Building, and the row's place for a table whose rows have no names
 * @param value a string, a number or a boolean
 * @param text the value as its user would type it
 */
public record TableValue(
    String table,
    List<String> key,
    String column,
    Object value,
    String text,
    String unit,
    String address) {}
