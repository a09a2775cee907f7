package org.bracecheck.cli;

import java.util.concurrent.Callable;

/** A picocli command under {@code bracecheck}, found as a service. It returns its exit status. */
public interface Subcommand extends Callable<Integer> {}
