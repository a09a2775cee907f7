/** The command line. Each command is a service, so a new one needs no change here. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.bracecheck.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
