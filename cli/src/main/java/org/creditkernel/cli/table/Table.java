package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Rows under a header, as they stream: memory does not grow with their number. Headings match in
 * any letter case and spacing. Look the columns up first, then iterate once.
 */
public final class Table implements Iterable<Row>, AutoCloseable {
  /** How far down the header may be. */
  static final int MAX_TITLE_ROWS = 100;

  private final Rows rows;
  private final Row header;
  private final List<Column> columns = new ArrayList<>();
  private final Set<Column> used = new HashSet<>();
  private final Set<String> absent = new LinkedHashSet<>();
  private long count;

  /** Starts after the header, which is one of the rows that {@code rows} has peeked at. */
  public Table(Rows rows, Row header, Map<String, Unit> units) {
    this.rows = rows;
    this.header = header;
    Row skipped = rows.next();
    while (skipped != null && skipped.line() < header.line()) {
      skipped = rows.next();
    }
    for (int i = 0; i < header.size(); i++) {
      Column column = Column.ofHeading(header.text(i), i);
      Unit unit = Words.match(column.name(), units.keySet()).map(units::get).orElse(column.unit());
      columns.add(new Column(column.name(), i, unit));
    }
  }

  /** Returns the first row with the most required headings, or else the first of full width. */
  public static Row findHeader(Rows rows, String... required) {
    List<Row> top = rows.peek(MAX_TITLE_ROWS);
    if (top.isEmpty()) {
      throw new IllegalArgumentException(
          rows.file()
              + " is empty; it needs a header"
              + (required.length > 0 ? " with " + String.join(", ", required) : ""));
    }
    Row best = top.get(0);
    long most = 0;
    for (Row row : top) {
      List<String> names =
          row.texts().stream().map(text -> Column.ofHeading(text, 0).name()).toList();
      long found =
          Arrays.stream(required).filter(name -> Words.match(name, names).isPresent()).count();
      if (found > most) {
        most = found;
        best = row;
      }
      if (found == required.length) {
        break;
      }
    }
    return most > 0 ? best : lastRowOfWords(top);
  }

  /** Titles are narrower than the header, and data has numbers or dates. */
  private static Row lastRowOfWords(List<Row> top) {
    Row best = top.get(0);
    for (Row row : top) {
      boolean data = row.texts().stream().anyMatch(text -> NumberText.of(text) != null);
      if (data && best.size() >= row.size() && best.size() > 1 && best.line() < row.line()) {
        break;
      } else if (row.size() > best.size()
          ? !data || best.size() == 1
          : row.size() == best.size() && isAllNames(row)) {
        best = row;
      }
    }
    return best;
  }

  /** Such a row under another of its width is the header, and the other one names groups. */
  private static boolean isAllNames(Row row) {
    return row.size() > 1
        && row.texts().stream()
            .allMatch(
                text ->
                    text.matches("\\p{L}\\D*")
                        && !Words.isMissing(text)
                        && Unit.find(text).isEmpty());
  }

  /** Returns the file's name, as messages give it. */
  public String file() {
    return rows.file();
  }

  /** Returns every column, in the file's order. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** Returns the columns that have been looked up so far. */
  public Set<Column> usedColumns() {
    return Set.copyOf(used);
  }

  /** Returns whether there is a column of this name. */
  public boolean has(String name) {
    return find(name).isPresent();
  }

  /** Returns the column of this name or of another that means the same, or refuses the file. */
  public Column column(String name, String... aliases) {
    Column column = optionalColumn(name, aliases);
    if (!column.isPresent()) {
      List<String> names = columns.stream().map(Column::name).toList();
      throw header.error(
          "no column "
              + Words.quote(name)
              + "; "
              + Words.nearest(name, names)
                  .map(near -> "is " + Words.quote(near) + " meant to be it?")
                  .orElse("add it to the header, which has " + Words.list(names)));
    }
    return column;
  }

  /** Like {@link #column}, but if the file lacks it, returns one whose cells are all missing. */
  public Column optionalColumn(String name, String... aliases) {
    Optional<Column> found = find(name);
    for (int i = 0; i < aliases.length && found.isEmpty(); i++) {
      found = find(aliases[i]);
    }
    found.ifPresentOrElse(used::add, () -> absent.add(name));
    return found.orElseGet(() -> new Column(name, -1, null));
  }

  /**
   * Deals with the columns that were not looked up, so that no slip falls back on a default in
   * silence: refuses a heading close to that of an absent optional column, and warns of the rest.
   */
  public void checkOtherColumns() {
    List<String> others = new ArrayList<>();
    for (Column column : columns) {
      if (!used.contains(column) && !column.name().isEmpty()) {
        if (Words.match(column.name(), used.stream().map(Column::name).toList()).isPresent()) {
          throw twice(column.name());
        }
        Optional<String> meant = Words.nearest(column.name(), absent);
        if (meant.isPresent()) {
          throw header.error(
              "unknown column "
                  + Words.quote(column.name())
                  + "; did you mean "
                  + Words.quote(meant.get())
                  + "? If not, rename or remove it");
        }
        others.add(column.name());
      }
    }
    if (!others.isEmpty()) {
      rows.warn("columns not used: " + Words.list(others));
    }
  }

  /** Returns how many rows of data have been given out: in a loop, the current row's number. */
  public long count() {
    return count;
  }

  @Override
  public Iterator<Row> iterator() {
    return new RowIterator(this::next);
  }

  @Override
  public void close() {
    rows.close();
  }

  void warn(String message) {
    rows.warn(message);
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

  private @Nullable Row next() {
    Row row = rows.next();
    // Files that were joined end to end repeat their header.
    while (row != null
        && row.text(0).equals(header.text(0))
        && row.texts().equals(header.texts())) {
      row = rows.next();
    }
    if (row == null) {
      return null;
    }
    if (row.size() > columns.size()) {
      throw row.error(
          row.size()
              + " cells under "
              + columns.size()
              + " headings, the last being "
              + Words.quote(row.text(row.size() - 1))
              + "; put quotes around a value that holds the delimiter");
    }
    if (row.width() < columns.size()) {
      rows.warn("some rows are shorter than the header; their last cells are taken as empty");
    }
    count++;
    return row;
  }
}
