package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/** What a report is headed with. An unnamed building takes its file's name. */
public record Job(
    String name, @Nullable String address, @Nullable String reference, @Nullable String designer) {}
