package org.bracecheck.input.column;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracecheck.input.sheet.Texts;
import org.bracecheck.model.Code;
import org.bracecheck.model.Names;
import org.jspecify.annotations.Nullable;

/** The description of one input table. */
public final class TableSpec {
  /** A column that a header names. Rank 0 is its own name; its aliases follow in order. */
  public record Match(Column<?> column, int rank) {}

  private final String name;
  private final String help;
  private final List<String> aliases;
  private final List<Column<?>> columns;
  private final List<Column<?>> identity;
  private final Map<Code, List<Column<?>>> columnsByCode = new EnumMap<>(Code.class);
  private final Map<Code, List<Column<?>>> requiredByCode = new EnumMap<>(Code.class);
  private final Map<String, Match> bySpelling = new HashMap<>();

  private TableSpec(Builder builder, List<Column<?>> identity) {
    this.name = builder.name;
    this.help = builder.help;
    this.aliases = builder.aliases;
    this.columns = List.copyOf(builder.columns);
    this.identity = identity;
    for (Code code : Code.values()) {
      List<Column<?>> read = columns.stream().filter(column -> column.isReadUnder(code)).toList();
      columnsByCode.put(code, read);
      requiredByCode.put(code, read.stream().filter(Column::isRequired).toList());
    }
    for (Column<?> column : columns) {
      Match own = new Match(column, 0);
      register(column.name(), own);
      bySpelling.put(column.name(), own);
      bySpelling.put(column.key(), own);
      for (int i = 0; i < column.aliases().size(); i++) {
        register(column.aliases().get(i), new Match(column, i + 1));
      }
    }
  }

  private void register(String spelling, Match match) {
    Match other = bySpelling.putIfAbsent(Names.key(spelling), match);
    if (other != null && other.column().index() != match.column().index()) {
      throw new IllegalStateException(spelling + " names two columns of " + name);
    }
  }

  public static Builder named(String name, String help, String... aliases) {
    return new Builder(name, help, List.of(aliases));
  }

  public String name() {
    return name;
  }

  /** Its key in JSON and YAML. */
  public String key() {
    return Texts.fold(name);
  }

  public String help() {
    return help;
  }

  /** Other names that its sheet may have. */
  public List<String> aliases() {
    return aliases;
  }

  public List<Column<?>> columns() {
    return columns;
  }

  public List<Column<?>> columns(Code code) {
    return requireNonNull(columnsByCode.get(code));
  }

  public List<Column<?>> required(Code code) {
    return requireNonNull(requiredByCode.get(code));
  }

  /** The columns that together tell one row from another. */
  public List<Column<?>> identity() {
    return identity;
  }

  /** The column with a name or alias, in any letter case and spacing. */
  public @Nullable Match match(String spelling) {
    Match exact = bySpelling.get(spelling);
    return exact != null ? exact : bySpelling.get(Names.key(spelling));
  }

  @Override
  public String toString() {
    return name;
  }

  /** Gathers a table's columns in the order that the template shows them. */
  public static final class Builder {
    private final String name;
    private final String help;
    private final List<String> aliases;
    private final List<Column<?>> columns = new ArrayList<>();

    private Builder(String name, String help, List<String> aliases) {
      this.name = name;
      this.help = help;
      this.aliases = aliases;
    }

    public <T> Column<T> add(Column<T> column) {
      Column<T> placed = column.at(columns.size());
      columns.add(placed);
      return placed;
    }

    /** Ends the description. Two rows that agree in all of the given columns are refused. */
    public TableSpec identifiedBy(Column<?>... identity) {
      return new TableSpec(this, List.of(identity));
    }
  }
}
