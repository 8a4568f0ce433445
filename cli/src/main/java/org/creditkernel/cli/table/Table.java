package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;

/**
 * Rows under a header, as they stream: memory does not grow with their number. Look the columns up
 * first, then iterate once. A column is found under the heading that {@code --column} gives, or
 * else under our name in any letter case and spacing, or else under a usual synonym.
 */
public final class Table implements Iterable<Row>, AutoCloseable {

  private static final int SAMPLE_ROWS = 500;

  private final Rows rows;
  private final Row header;
  private final ColumnOptions options;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Column> meanings = new LinkedHashMap<>();
  private final Set<String> absent = new LinkedHashSet<>();
  private final Set<String> reserved = new HashSet<>();

  private final boolean published;
  private final DataRows data;

  /** Finds the header among the first rows, and refuses one that lacks a required heading. */
  public Table(Rows rows, Headings headings) {
    this(rows, headings, headings::findIn);
  }

  Table(Rows rows, Headings headings, Function<Rows, Row> findHeader) {
    this.rows = rows;
    options = headings.options();
    try {
      header = findHeader.apply(rows);

      for (int i = 0; i < header.size(); i++) {
        columns.add(options.ofHeading(header.text(i), i));
      }
      options.checkUnits(file(), names());
      published =
          !headings.required().isEmpty()
              && !headings.all().stream().allMatch(name -> find(name).isPresent());
      List<Column> required = headings.required().stream().map(this::column).toList();
      Notes notes = new Notes(rows, header, required, meanings.get("notional"), published);
      data = new DataRows(rows, header, notes);
    } catch (IllegalArgumentException e) {
      rows.close();
      throw e;
    }
  }

  /** Returns the file's name, as messages give it. */
  public String file() {
    return rows.file();
  }

  /** Returns the header. Its line is 0 if the file has none, and its layout implies one. */
  public Row header() {
    return header;
  }

  /** Returns whether the file names its main columns in its own way, as a publisher's does. */
  public boolean isPublished() {
    return published;
  }

  /** Returns every column, in the file's order. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** Returns the columns that have been looked up and found so far, by our names for them. */
  public Map<String, Column> meanings() {
    return Collections.unmodifiableMap(meanings);
  }

  /** Returns the first 200 of the titles and notes that have been passed over so far. */
  public List<Row> skipped() {
    return data.skipped();
  }

  /** Returns some of the coming rows without using them up, as evidence of a column's unit. */
  public List<Row> sample() {
    return rows.peek(SAMPLE_ROWS);
  }

  /** Keeps these headings from being taken as synonyms, since they name something of the user's. */
  public void reserve(Collection<String> names) {
    names.forEach(name -> reserved.add(Words.key(name)));
  }

  /** Returns whether {@link #reserve} has been given this name. */
  public boolean isReserved(String name) {
    return reserved.contains(Words.key(name));
  }

  /** Returns whether the file itself has this column, under any of its names. */
  public boolean has(String name) {
    return peekColumn(name).isPresent();
  }

  /** Returns whether the file has a column under this very name. */
  public boolean hasHeading(String name) {
    return resolve(name, List.of()).isPresent();
  }

  /** Returns the file's own column of this name, or an absent one, without marking it as used. */
  public Column peekColumn(String name) {
    return resolve(name, Synonyms.of(name)).orElseGet(() -> Column.absent(name));
  }

  /** Returns the column of this name or of another that means the same, or refuses the file. */
  public Column column(String name, String... aliases) {
    Column column = optionalColumn(name, aliases);
    if (!column.isPresent()) {
      throw lacks(name);
    }
    return column;
  }

  /** Like {@link #column}, but if the file lacks it, returns one whose cells are all missing. */
  public Column optionalColumn(String name, String... aliases) {
    Column column = extraColumn(name, aliases);
    if (!column.isPresent() && options.heading(name).isEmpty()) {
      absent.add(name);
    }
    return column;
  }

  /** Like {@link #optionalColumn}, for one that no price rests on: no heading is a slip for it. */
  public Column extraColumn(String name, String... aliases) {
    List<String> others =
        Stream.concat(Arrays.stream(aliases), Synonyms.of(name).stream()).toList();

    return use(name, resolve(name, others).orElseGet(() -> Column.absent(name)));
  }

  /**
   * Like {@link #extraColumn}, and failing that takes an unused column that holds only such words,
   * as {@link Words#key keys}.
   */
  public Column columnOfWords(String name, Pattern words) {
    Column named = extraColumn(name);
    if (named.isPresent() || options.heading(name).isPresent()) {
      return named;
    }
    for (Column column : columns) {
      List<String> texts =
          sample().stream()
              .map(row -> Words.key(row.text(column.index())))
              .filter(text -> !text.isEmpty())
              .toList();
      if (isFree(column, name)
          && !texts.isEmpty()
          && texts.stream().allMatch(words.asMatchPredicate())) {
        warn(
            "the column %s is read as the %s; --column %s= overrules that"
                .formatted(Words.quote(column.name()), name, name));
        return use(name, column);
      }
    }
    return named;
  }

  /** Like {@link #optionalColumn}, for a name that is the user's own and so has no synonyms. */
  public Column exactColumn(String name) {
    Column column = use(name, resolve(name, List.of()).orElseGet(() -> Column.absent(name)));
    if (!column.isPresent()) {
      absent.add(name);
    }
    return column;
  }

  /** Returns the column {@code id}, for which a published file may have a security's number. */
  public Column idColumn() {
    return published
        ? extraColumn(
            "id",
            "trade id",
            "deal id",
            "cusip",
            "isin",
            "isin code",
            "identifier",
            "security id",
            "sedol")
        : optionalColumn("id", "trade id", "deal id");
  }

  /** Returns the id of the row that was given out last: its cell, or else its number. */
  public String id(Row row, Column id) {
    String text = id.fallback().isEmpty() ? row.text(id.index()) : row.cell(id).text();
    return text.isEmpty() ? Long.toString(count()) : text;
  }

  /** Returns the columns that are headed by a maturity, and warns if those look like months. */
  public List<Column> tenorColumns() {
    List<Column> tenors =
        columns.stream().filter(column -> Tenors.find(column.name()).isPresent()).toList();
    List<String> names = tenors.stream().map(Column::name).toList();
    if (!options.statesHeadings() && Tenors.lookLikeMonths(names)) {
      warn(
          "the headings "
              + Words.list(names)
              + " are read as years; if they are months, pass --column-unit headings=months");
    }
    return tenors;
  }

  /** Records the unit that a reader has found a column's bare numbers to be in. */
  public void noteUnit(String name, Unit unit) {
    meanings.computeIfPresent(name, (same, column) -> column.inUnit(unit.name()));
  }

  /** Warns if a column of a curve's tenors holds bare numbers that look like months. */
  public void warnOfBareMonths(Column tenor) {
    List<String> texts = sample().stream().map(row -> row.text(tenor.index())).distinct().toList();
    if (tenor.suffix().isEmpty() && Tenors.lookLikeMonths(texts)) {
      warn(
          "the tenors "
              + Words.list(texts)
              + " are read as years; if they are months, pass --column-unit tenor=months");
    }
  }

  /** Marks one of {@link #columns} as used, with the unit that is given for all of this meaning. */
  public Column series(Column column, String meaning) {
    if (names().indexOf(column.name()) != column.index()) {
      throw twice(column.name());
    }
    Column series = column.unit() == null ? options.unitOf(column, meaning) : column;
    meanings.put(meaning + " " + column.name(), series);
    return series;
  }

  /**
   * Deals with the columns that were not looked up, so that no slip falls back on a default in
   * silence: refuses a heading close to that of an absent optional column, and warns of the rest.
   */
  public void checkOtherColumns() {
    List<String> usedNames =
        meanings.values().stream().filter(column -> column.index() >= 0).map(Column::name).toList();
    List<String> others = new ArrayList<>();
    for (Column column : columns) {
      if (!isUsed(column) && !column.name().isEmpty()) {
        if (Words.match(column.name(), usedNames).isPresent()) {
          throw twice(column.name());
        }
        Optional<String> meant = Words.nearest(column.name(), absent);
        if (meant.isPresent() && !Synonyms.isWordOfItsOwn(column.name())) {
          throw header.error(
              "unknown column "
                  + Words.quote(column.name())
                  + "; did you mean "
                  + Words.quote(meant.get())
                  + "? If not, rename it or pass --column "
                  + meant.get()
                  + "=");
        }
        others.add(column.name());
      }
    }
    if (!others.isEmpty()) {
      warn("columns not used: " + Words.list(others));
    }
  }

  /** Returns whether a column of the file has been looked up. */
  public boolean isUsed(Column column) {
    return column.index() >= 0
        && meanings.values().stream().anyMatch(used -> used.index() == column.index());
  }

  /** Returns how many rows of data have been given out: in a loop, the current row's number. */
  public long count() {
    return data.count();
  }

  /** From now on, a row with too many cells is given out, and refuses when a cell is asked for. */
  public void deferFaults() {
    data.deferFaults();
  }

  /** Warns of something in this file. */
  public void warn(String message) {
    rows.warn(message);
  }

  @Override
  public Iterator<Row> iterator() {
    return new RowIterator(data::next);
  }

  @Override
  public void close() {
    rows.close();
  }

  private List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  private Column use(String name, Column found) {
    Column column = options.as(name, found);
    if (column.isPresent()) {
      meanings.put(name, column);
    }
    return column;
  }

  private IllegalArgumentException lacks(String name) {
    String wanted = options.heading(name).filter(heading -> !heading.isEmpty()).orElse(name);
    return header.error(
        "no column "
            + Words.quote(wanted)
            + "; "
            + Words.nearest(wanted, names())
                .map(near -> "is " + Words.quote(near) + " meant to be it?")
                .orElse(
                    "add it to the header, which has "
                        + Words.list(names())
                        + ", or pass --column "
                        + name
                        + "=HEADING or --set "
                        + name
                        + "=VALUE"));
  }

  private Optional<Column> resolve(String name, List<String> others) {
    Optional<String> given = options.heading(name);
    if (given.isPresent()) {
      Optional<Column> found = given.get().isEmpty() ? Optional.empty() : find(given.get());
      if (found.isPresent() || given.get().isEmpty()) {
        options.noteHeadingUsed(name);
        return found;
      }
    }
    Optional<Column> found = find(name);
    for (int i = 0; i < others.size() && found.isEmpty(); i++) {
      found = find(others.get(i)).filter(column -> isFree(column, name));
    }
    return found;
  }

  /** A heading that means one thing already is no synonym for another. */
  private boolean isFree(Column column, String name) {
    Column same = meanings.get(name);
    return (same != null && same.index() == column.index())
        || !(isUsed(column) || isReserved(column.name()));
  }

  private Optional<Column> find(String name) {
    List<Column> found = columns.stream().filter(column -> column.name().equals(name)).toList();
    if (found.isEmpty()) {
      String key = Words.key(name);
      found =
          columns.stream()
              .filter(
                  c ->
                      Words.key(c.name()).equals(key)
                          || Words.key(header.text(c.index())).equals(key))
              .toList();
    }
    if (found.size() > 1) {
      throw twice(name);
    }
    return found.stream().findFirst();
  }

  private IllegalArgumentException twice(String name) {
    return header.error("the column " + Words.quote(name) + " appears twice; remove one");
  }
}
