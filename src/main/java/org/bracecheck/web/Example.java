package org.bracecheck.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A workbook of {@code examples/}, which the jar holds, as the page offers it. */
record Example(String file, String title, String about) {
  static final List<Example> ALL =
      List.of(
          new Example(
              "underbraced.xlsx",
              "A house that needs more bracing",
              "See it fail, then apply the fix."),
          new Example(
              "single-storey.xlsx", "A house that passes", "One storey on a concrete slab."),
          new Example("faulty.xlsx", "A submission with faults", "Questions for the applicant."),
          new Example(
              "three-blocks.xlsx",
              "A house in three blocks",
              "Wings that are braced on their own."),
          new Example("piled.xlsx", "A cottage on piles", "The load path to the ground."),
          new Example("csa-failing.xlsx", "A Canadian duplex", "Shearwalls under CSA O86."));

  Upload upload() {
    try (InputStream in = Example.class.getResourceAsStream("/org/bracecheck/examples/" + file)) {
      return new Upload(file, requireNonNull(in, file).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
