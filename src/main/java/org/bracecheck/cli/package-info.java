/** The command line. Each command is a service, so a new one needs no change here. */
@NullMarked
package org.bracecheck.cli;

import org.jspecify.annotations.NullMarked;
