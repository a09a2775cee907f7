package org.bracecheck.input.problem;

import java.util.List;

/** The file is something that Bracecheck wrote about a building, and not a building. */
public final class OwnReportException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  public OwnReportException(String fileName) {
    super(
        fileName,
        List.of(
            new Problem("", "a Bracecheck report", "the building that the report was made from")));
  }
}
