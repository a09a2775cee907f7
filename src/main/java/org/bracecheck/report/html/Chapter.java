package org.bracecheck.report.html;

import java.util.List;
import org.bracecheck.exhibit.Section;

/** A titled part of a page, with the id that links lead to. */
record Chapter(String id, String title, List<Block> blocks) {

  static Chapter of(int number, Section section) {
    return new Chapter("section-" + number, section.title(), Block.of(section.exhibits().get()));
  }
}
