package org.bracecheck.report.html;

import java.util.List;
import org.bracecheck.exhibit.Section;

/** A titled part of a page, with the id that links lead to. */
record Chapter(String id, String title, List<Block> blocks) {

  static Chapter of(int number, Section section) {
    List<Block> blocks =
        Block.of(section.exhibits().get()).stream()
            .map(block -> block.under(section.title()))
            .toList();
    return new Chapter("section-" + number, section.title(), blocks);
  }
}
