package org.bracecheck.report.html;

import java.util.List;

/** A titled part of a page, with the id that links lead to. */
record Chapter(String id, String title, List<Block> blocks) {}
