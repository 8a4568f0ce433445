package org.creditkernel.cli.transitions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Rows;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.model.rating.RatingGenerator;
import org.jspecify.annotations.Nullable;

/** Finds the numbers and the labels of a transition table in a file, among titles and footnotes. */
public final class RatingFile {
  private static final int MAX_ROWS = 10_000;
  private static final int MAX_COLUMNS = 200;

  private final String file;
  private final List<Row> rows;

  private RatingFile(String file, List<Row> rows) {
    this.file = file;
    this.rows = rows;
  }

  /** Reads the table over a horizon, which in a file of stacked tables picks one. */
  public static RatingTable read(Inputs inputs, Path file, double horizon) {
    try (Rows rows = inputs.rows(file)) {
      return read(rows, horizon);
    }
  }

  /** Like {@link #read(Inputs, Path, double)}, for rows that have not been read yet. */
  public static RatingTable read(Rows rows, double horizon) {
    List<Row> all = rows.toList(MAX_ROWS);
    for (Row row : all) {
      if (row.size() > MAX_COLUMNS) {
        throw row.error(
            "has %s cells, but a table has at most %s ratings"
                .formatted(row.size(), RatingGenerator.MAX_RATINGS));
      }
    }
    return new RatingFile(rows.file(), all).table(horizon);
  }

  private RatingTable table(double horizon) {
    for (int i = 0; i + 1 < rows.size(); i++) {
      if (Words.key(rows.get(i).cell(0).text()).equals("fromstates")) {
        return stacked(rows.get(i + 1), rows.subList(i + 2, rows.size()), horizon);
      }
    }
    int first = 0;
    while (first < rows.size() && !hasEntries(rows.get(first))) {
      first++;
    }
    int end = rows.size();
    while (end > first && !hasEntries(rows.get(end - 1))) {
      end--;
    }
    if (first == end) {
      throw new IllegalArgumentException(file + " has no table; give one rating's numbers a line");
    }
    boolean numbered = first + 1 < end && isNumbering(rows.get(first));
    first += numbered ? 1 : 0;
    List<Row> body = rows.subList(first, end);
    // A title above the table is narrower than its rows; a header may lack only the corner.
    boolean headed = numbered || (first > 0 && filled(rows.get(first - 1)) >= entries(body.get(0)));
    return labelled(headed ? rows.get(first - 1) : null, body, horizon);
  }

  /** The first column of words, or of row numbers, holds the labels. Other words are notes. */
  private RatingTable labelled(@Nullable Row header, List<Row> body, double horizon) {
    int width = body.stream().mapToInt(Row::size).max().orElse(0);
    int label = -1;
    List<Integer> columns = new ArrayList<>();
    for (int j = 0; j < width; j++) {
      List<Cell> cells = column(body, j);
      long words = cells.stream().filter(cell -> !isEntry(cell) && !cell.isMissing()).count();
      boolean index = header != null && columns.isEmpty() && counts(cells);
      if (label < 0 && (2 * words > cells.size() || index)) {
        label = j;
      } else if (cells.stream().anyMatch(RatingFile::isEntry)) {
        columns.add(j);
      }
    }
    List<String> columnLabels = new ArrayList<>();
    for (int i = 0; header != null && i < columns.size(); i++) {
      int offset = Math.max(0, columns.get(columns.size() - 1) + 1 - header.size());
      if (columns.get(i) < offset) {
        throw header.error("the header has fewer labels than the table has columns");
      }
      columnLabels.add(header.cell(columns.get(i) - offset).text());
    }
    return named(
        numbers(body, columns),
        label < 0 ? List.of() : column(body, label).stream().map(Cell::text).toList(),
        columnLabels,
        horizon);
  }

  /** The layout of the transitionMatrix package: rows, columns, tables, and each one's horizon. */
  private RatingTable stacked(Row sizes, List<Row> body, double horizon) {
    int height = sizes.cell(0).integer();
    int tables = sizes.cell(2).integer();
    if (height < 1 || tables < 1 || (long) height * tables != body.size()) {
      throw sizes.error(
          "promises %s tables of %s rows, but %s rows follow"
              .formatted(tables, height, body.size()));
    }
    int width = body.stream().mapToInt(Row::size).max().orElse(0);
    List<Integer> columns = IntStream.range(0, width).boxed().toList();
    for (int k = 0; k < tables; k++) {
      if (sizes.cell(3 + k).tenor() == horizon) {
        double[][] numbers = numbers(body.subList(k * height, (k + 1) * height), columns);
        return named(numbers, List.of(), List.of(), horizon);
      }
    }
    throw sizes.error(
        "no table covers %s years; give a horizon of %s"
            .formatted(horizon, String.join(", ", sizes.texts().subList(3, 3 + tables))));
  }

  private RatingTable named(
      double[][] numbers, List<String> rowLabels, List<String> columnLabels, double horizon) {
    try {
      return RatingTable.of(numbers, rowLabels, columnLabels, horizon);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private static double[][] numbers(List<Row> body, List<Integer> columns) {
    double[][] numbers = new double[body.size()][];
    for (int i = 0; i < numbers.length; i++) {
      Row row = body.get(i);
      if (columns.stream().anyMatch(column -> column >= row.size())) {
        throw row.error("has fewer entries than another; give every row the same number");
      }
      numbers[i] =
          columns.stream().map(row::cell).mapToDouble(c -> isDash(c) ? 0 : c.number()).toArray();
    }
    return numbers;
  }

  private static List<Cell> column(List<Row> body, int index) {
    return body.stream().map(row -> row.cell(index)).toList();
  }

  /** Agencies print a dash for a move that no firm made. */
  private static boolean isDash(Cell cell) {
    return cell.text().matches("[-–—]+");
  }

  private static boolean isEntry(Cell cell) {
    return cell.isNumber() || isDash(cell);
  }

  private static List<Cell> cells(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::cell).toList();
  }

  private static long entries(Row row) {
    return cells(row).stream().filter(RatingFile::isEntry).count();
  }

  private static long filled(Row row) {
    return row.texts().stream().filter(text -> !text.isEmpty()).count();
  }

  /** Titles, headers and footnotes have fewer than two numbers, or more words than numbers. */
  private static boolean hasEntries(Row row) {
    return entries(row) >= 2 && 2 * entries(row) > filled(row);
  }

  /** Whether a row numbers the columns, perhaps between a corner and the names of last states. */
  private static boolean isNumbering(Row row) {
    return counts(cells(row).stream().filter(Cell::isNumber).toList());
  }

  /** Whether three or more cells count up from 0 or from 1. */
  private static boolean counts(List<Cell> cells) {
    int start = !cells.isEmpty() && cells.get(0).text().equals("0") ? 0 : 1;
    return cells.size() >= 3
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).text().equals(Integer.toString(start + i)));
  }
}
