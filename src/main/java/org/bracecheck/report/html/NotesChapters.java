package org.bracecheck.report.html;

import java.util.ArrayList;
import java.util.List;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Notes;
import org.bracecheck.assessment.Provenance;
import org.bracecheck.assessment.Standing;
import org.bracecheck.exhibit.Tone;
import org.bracecheck.model.InputFile;
import org.bracecheck.report.Summary;
import org.bracecheck.report.Words;
import org.bracecheck.report.html.Grid.Cell;
import org.bracecheck.report.html.Grid.Row;

/** What a reader needs in order to weigh the verdict. */
final class NotesChapters {
  private NotesChapters() {}

  static List<Chapter> of(Assessment assessment, Summary summary) {
    Notes notes = assessment.notes();
    return List.of(
        new Chapter(
            "assumptions",
            "Assumptions",
            list(notes.assumptions(), "No default stood in for a blank.")),
        new Chapter("relied-on", "Values relied on", reliedOn(notes.reliedOn())),
        new Chapter(
            "not-checked",
            "What was not checked",
            list(notes.notChecked(), "The rules list no gaps.")),
        new Chapter("input", "Input and program", input(assessment.building().file(), summary)));
  }

  private static List<Block> list(List<String> items, String ifNone) {
    return List.of(items.isEmpty() ? Block.paragraph(ifNone, Tone.MUTED) : Block.list("", items));
  }

  private static List<Block> reliedOn(List<Provenance> values) {
    List<Row> rows = new ArrayList<>();
    Standing standing = null;
    for (Provenance used : values) {
      if (used.standing() != standing) {
        standing = used.standing();
        String heading = Words.capitalised(standing.label()) + ": " + standing.meaning();
        rows.add(new Row("heading", List.of(Cell.of(heading).spanning(3))));
      }
      Cell source = Grid.text(used.source()).styled("muted");
      rows.add(new Row(null, List.of(Grid.text(used.what()), Cell.number(used.value()), source)));
    }
    Grid grid = new Grid(List.of(Cell.of("What"), Cell.number("Value"), Cell.of("Source")), rows);
    return rows.isEmpty() ? List.of() : List.of(Block.table("", grid).styled("sources"));
  }

  private static List<Block> input(InputFile file, Summary summary) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.list(
            "",
            summary.identity().stream().map(fact -> fact.name() + ": " + fact.value()).toList()));
    if (!file.notes().isEmpty()) {
      blocks.add(Block.list("How the input was read", file.notes()));
    }
    return blocks;
  }
}
