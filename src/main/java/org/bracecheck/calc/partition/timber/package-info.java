/**
 * The closed-form model of a screwed plasterboard partition. Numbers in comments are its paper's.
 */
@NullMarked
package org.bracecheck.calc.partition.timber;

import org.jspecify.annotations.NullMarked;
