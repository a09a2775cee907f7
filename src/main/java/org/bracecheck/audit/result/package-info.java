/** What an audit keeps of each building, on disk, and its sums over them all. */
@NullMarked
package org.bracecheck.audit.result;

import org.jspecify.annotations.NullMarked;
