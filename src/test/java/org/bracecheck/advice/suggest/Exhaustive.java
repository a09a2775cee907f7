package org.bracecheck.advice.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Verdict;
import org.bracecheck.engine.Checker;
import org.bracecheck.input.Tables;

/**
 * Tries every way to retype some rows of Walls, and asks the checker about each. It shares nothing
 * with the search that it is compared with.
 */
final class Exhaustive {
  /** One way to retype a row, with its size worked out by the test that made it. */
  record Retyping(Map<String, String> cells, int addedMm, int addedPiles, int addedHoldDowns) {}

  record Row(String level, String line, String element, List<Retyping> ways) {}

  /** Elements, new warnings about elements, millimetres, piles and hold-downs. */
  record Size(int elements, int warnings, int addedMm, int addedPiles, int addedHoldDowns) {
    static final Size NONE = new Size(0, 0, 0, 0, 0);
    static final Comparator<Size> ORDER =
        Comparator.comparing(Size::elements)
            .thenComparing(Size::warnings)
            .thenComparing(Size::addedMm)
            .thenComparing(Size::addedPiles)
            .thenComparing(Size::addedHoldDowns);

    Size with(Retyping way) {
      return new Size(
          elements + 1,
          warnings,
          addedMm + way.addedMm(),
          addedPiles + way.addedPiles(),
          addedHoldDowns + way.addedHoldDowns());
    }

    Size warned(int count) {
      return new Size(elements, count, addedMm, addedPiles, addedHoldDowns);
    }
  }

  private final Checker checker;
  private final Tables tables;
  private final List<Row> rows;
  private final Set<String> warnedAlready;

  Exhaustive(Checker checker, Tables tables, List<Row> rows) {
    this.checker = checker;
    this.tables = tables;
    this.rows = rows;
    this.warnedAlready = warnings(checker.check(tables.building()));
  }

  /** The smallest retyping that passes, if any does. */
  Optional<Size> smallest() {
    return IntStream.rangeClosed(0, rows.size())
        .mapToObj(elements -> passing(tables, 0, elements, Size.NONE).min(Size.ORDER))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Stream<Size> passing(Tables current, int fromRow, int more, Size size) {
    if (more == 0) {
      Assessment checked = checker.check(current.building());
      return checked.verdict() == Verdict.PASS
          ? Stream.of(size.warned(newWarnings(checked)))
          : Stream.empty();
    }
    return IntStream.rangeClosed(fromRow, rows.size() - more)
        .boxed()
        .flatMap(
            i ->
                rows.get(i).ways().stream()
                    .flatMap(
                        way ->
                            passing(
                                retyped(current, rows.get(i), way),
                                i + 1,
                                more - 1,
                                size.with(way))));
  }

  /** The size of some changed tables, each of whose changes must be one that was tried. */
  Size sizeOf(List<Change> changes, Tables changed) {
    Size size = Size.NONE;
    for (Change change : changes) {
      Map<String, String> cells =
          change.edits().stream().collect(Collectors.toMap(Change.Edit::column, Change.Edit::to));
      size =
          size.with(
              rows.stream()
                  .filter(row -> row.element().equals(change.subject().element()))
                  .flatMap(row -> row.ways().stream())
                  .filter(way -> way.cells().equals(cells))
                  .findFirst()
                  .orElseThrow(() -> new AssertionError("Not allowed: " + change.edits())));
    }
    return size.warned(newWarnings(checker.check(changed.building())));
  }

  private static Tables retyped(Tables current, Row row, Retyping way) {
    Tables changed = current;
    for (Map.Entry<String, String> cell : way.cells().entrySet()) {
      changed =
          changed.withWallCell(
              row.level(), row.line(), row.element(), cell.getKey(), cell.getValue());
    }
    return changed;
  }

  private int newWarnings(Assessment checked) {
    return (int)
        warnings(checked).stream().filter(warning -> !warnedAlready.contains(warning)).count();
  }

  private static Set<String> warnings(Assessment checked) {
    return checked.findings().stream()
        .filter(finding -> finding.isWarning() && finding.subject().element() != null)
        .map(finding -> finding.rule().id() + " " + finding.subject().label())
        .collect(Collectors.toSet());
  }
}
