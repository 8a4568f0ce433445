package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that say what a file's columns mean, as a picocli mixin. They apply to every table.
 */
public final class ColumnOptions {
  /** In {@code --column-unit}, the name for a header's bare maturities. */
  private static final String HEADINGS = "headings";

  @Option(
      names = "--column",
      order = 905,
      paramLabel = "OURS=THEIRS",
      description =
          "The file's heading for one of our columns; with none, the file's column is left out.")
  private List<String> renamings = new ArrayList<>();

  @Option(
      names = "--set",
      order = 906,
      paramLabel = "COLUMN=VALUE",
      description = "A value for a column that the file lacks, and for its empty cells.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(
      names = "--column-unit",
      order = 907,
      paramLabel = "NAME=UNIT",
      split = ",",
      description =
          "decimal, percent, bp, months, days, thousands or millions, for a column's bare"
              + " numbers. headings=months is for maturities in the header.")
  private Map<String, String> units = new LinkedHashMap<>();

  private final Set<String> used = new HashSet<>();

  /** Makes the options, for picocli to fill in. */
  public ColumnOptions() {}

  /** Takes out the {@code --column} that picks a panel's series, for a command that studies one. */
  public @Nullable String takeSeries() {
    List<String> series =
        renamings.stream().filter(text -> !text.matches("(date|month)=.*")).toList();
    if (series.size() > 1) {
      throw new IllegalArgumentException("--column names several series; name one");
    }
    renamings = renamings.stream().filter(text -> !series.contains(text)).toList();
    return series.isEmpty() ? null : series.get(0);
  }

  /** Warns of each option that no file had a column for. */
  public void finish(Consumer<String> warnings) {
    BiConsumer<String, Set<String>> check =
        (option, names) ->
            names.stream()
                .filter(name -> !used.contains(option + name))
                .forEach(
                    name ->
                        warnings.accept(
                            option
                                + " had no effect on "
                                + Words.quote(name)
                                + ": there is no such column"));
    check.accept("--column", renamed().keySet());
    check.accept("--set", values.keySet());
    check.accept("--column-unit", units.keySet());
  }

  /** Returns the heading that the user gives for our column; "" leaves the column out. */
  Optional<String> heading(String ours) {
    Map<String, String> renamed = renamed();
    return Words.match(ours, renamed.keySet()).map(renamed::get);
  }

  void noteHeadingUsed(String ours) {
    Words.match(ours, renamed().keySet()).ifPresent(name -> used.add("--column" + name));
  }

  /** Returns a column of the header, under the unit or the maturity that the user gives it. */
  Column ofHeading(String heading, int index) {
    Column column = Column.ofHeading(heading, index);
    String name = column.name();
    if (NumberText.isPlain(name)) {
      name += unitOf(column, HEADINGS).suffix();
    }
    for (Map.Entry<String, String> renaming : renamed().entrySet()) {
      if (Tenors.find(renaming.getKey()).isPresent()
          && Words.match(renaming.getValue(), List.of(heading, column.name())).isPresent()) {
        name = renaming.getKey();
        noteHeadingUsed(name);
      }
    }
    return unitOf(new Column(name, index, column.unit(), column.suffix(), ""), name);
  }

  /** Returns the column with the unit and the value that the user gives under our name for it. */
  Column as(String ours, Column column) {
    String fallback = lookUp("--set", values, ours).map(Words::trim).orElse("");
    Column filled =
        new Column(column.name(), column.index(), column.unit(), column.suffix(), fallback);
    return column.index() < 0 ? filled : unitOf(filled, ours);
  }

  /** Returns whether the user has said which unit of time a header's bare numbers are in. */
  boolean statesHeadings() {
    return Words.match(HEADINGS, units.keySet()).isPresent();
  }

  /** Refuses the name of a column, in {@code --column-unit}, that is one slip from a heading. */
  void checkUnits(String file, List<String> headings) {
    for (String name : units.keySet()) {
      boolean known = used.contains("--column-unit" + name) || !Synonyms.of(name).isEmpty();
      if (!known && Words.nearest(name, headings).isPresent()) {
        throw new IllegalArgumentException(
            "--column-unit: "
                + file
                + " has no column "
                + Words.quote(name)
                + "; "
                + Words.suggest(name, headings));
      }
    }
  }

  Column unitOf(Column column, String name) {
    try {
      return lookUp("--column-unit", units, name).map(column::inUnit).orElse(column);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--column-unit: " + e.getMessage(), e);
    }
  }

  private Optional<String> lookUp(String option, Map<String, String> given, String name) {
    Optional<String> key = given.isEmpty() ? Optional.empty() : Words.match(name, given.keySet());
    key.ifPresent(found -> used.add(option + found));
    return key.map(given::get);
  }

  private Map<String, String> renamed() {
    Map<String, String> renamed = new LinkedHashMap<>();
    for (String text : renamings) {
      int sign = text.indexOf('=');
      if (sign < 1) {
        throw new IllegalArgumentException(
            "--column: "
                + Words.quote(text)
                + " is not OURS=THEIRS; write it like maturity=Expiry");
      }
      if (renamed.put(Words.trim(text.substring(0, sign)), Words.trim(text.substring(sign + 1)))
          != null) {
        throw new IllegalArgumentException(
            "--column: " + Words.quote(text) + " names a column again; drop one");
      }
    }
    return renamed;
  }
}
