package org.bracecheck.input.column;

import java.util.List;
import java.util.Map;
import org.bracecheck.input.sheet.Texts;
import org.bracecheck.model.Code;
import org.bracecheck.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * A column of an input table, or a field of Building.
 *
 * @param name without its unit
 * @param help a sentence or two; a spreadsheet shows at most 255 characters of it
 * @param csaHelp the help under CSA O86; null if that template leaves the column out
 * @param aliases other headers that mean the same, the most certain first
 * @param code the one standard that reads it, or null for both
 * @param index its place in its table
 */
public record Column<T>(
    String name,
    ValueType<T> type,
    String help,
    @Nullable String csaHelp,
    List<String> aliases,
    @Nullable Code code,
    boolean isRequired,
    int index) {

  public static <T> Column<T> of(String name, ValueType<T> type, String help) {
    return new Column<>(name, type, help, help, List.of(), null, false, -1);
  }

  /** Any text, or a date in its ISO form. */
  public static Column<String> text(String name, String help) {
    return of(name, TextType.FREE, help);
  }

  /** A name; one that a spreadsheet turned into a date is refused. */
  public static Column<String> label(String name, String help) {
    return of(name, TextType.LABEL, help);
  }

  /** A number in a unit, between the least and the most that are physically plausible. */
  public static Column<Double> number(String name, Unit unit, double min, double max, String help) {
    return of(name, new Quantity(new Range(min, max, unit, false)), help);
  }

  /** A force in the standard's own unit: BU or kN. */
  public static Column<Double> force(String name, String help) {
    return of(
        name,
        new Quantity(new Range(0, 200_000, Unit.BU, false), new Range(0, 10_000, Unit.KN, false)),
        help);
  }

  public static Column<Integer> whole(String name, int min, int max, String help) {
    return of(
        name, new WholeNumber(name, new Quantity(new Range(min, max, Unit.NONE, true))), help);
  }

  public static Column<Boolean> yesNo(String name, String help) {
    return of(name, YesNo.TYPE, help);
  }

  public static <T extends Labelled> Column<T> choice(String name, T[] values, String help) {
    return choice(name, values, Map.of(), help);
  }

  /** A choice whose values have synonyms, each value's in one text with commas between them. */
  public static <T extends Labelled> Column<T> choice(
      String name, T[] values, Map<T, String> synonyms, String help) {
    return of(name, new Choice<>(name, List.of(values), synonyms), help);
  }

  public Column<T> alias(String... others) {
    return new Column<>(name, type, help, csaHelp, List.of(others), code, isRequired, index);
  }

  public Column<T> only(Code only) {
    return new Column<>(name, type, help, csaHelp, aliases, only, isRequired, index);
  }

  /** A row that leaves it blank is refused, under any standard that reads the column. */
  public Column<T> required() {
    return new Column<>(name, type, help, csaHelp, aliases, code, true, index);
  }

  public Column<T> helpUnderCsa(String other) {
    return new Column<>(name, type, help, other, aliases, code, isRequired, index);
  }

  /** Read under both standards, but of no use to a CSA O86 rule, so left out of that template. */
  public Column<T> notOfferedUnderCsa() {
    return new Column<>(name, type, help, null, aliases, code, isRequired, index);
  }

  public String help(Code standard) {
    return standard == Code.CSA_O86 && csaHelp != null ? csaHelp : help;
  }

  public boolean isOfferedUnder(Code standard) {
    return isReadUnder(standard) && (standard != Code.CSA_O86 || csaHelp != null);
  }

  Column<T> at(int place) {
    return new Column<>(name, type, help, csaHelp, aliases, code, isRequired, place);
  }

  public boolean isReadUnder(Code standard) {
    return code == null || code == standard;
  }

  public Unit unit(Code standard) {
    Range range = type.range(standard);
    return range == null ? Unit.NONE : range.unit();
  }

  /** Its name with its unit: {@code Length (m)}. */
  public String header(Code standard) {
    Unit unit = unit(standard);
    return unit == Unit.NONE ? name : name + " (" + unit.symbol() + ")";
  }

  /** Its key in JSON and YAML: {@code hold_down_offset}. */
  public String key() {
    return String.join("_", Texts.words(name));
  }
}
