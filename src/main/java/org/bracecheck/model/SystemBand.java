package org.bracecheck.model;

import org.jspecify.annotations.Nullable;

/**
 * A row of Systems under NZS 3604: a product's ratings, at 2.4 m high, from a least length up.
 *
 * @param assembly the name of the row of Assemblies that says how it is built
 */
public record SystemBand(
    String system,
    @Nullable String supplier,
    double minLengthM,
    @Nullable Double maxLengthM,
    double windBuPerM,
    double earthquakeBuPerM,
    boolean needsHoldDown,
    @Nullable String source,
    @Nullable String assembly,
    Origin origin) {}
