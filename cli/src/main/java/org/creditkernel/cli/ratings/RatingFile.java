package org.creditkernel.cli.ratings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.cli.io.Cell;
import org.creditkernel.cli.io.Inputs;
import org.creditkernel.cli.io.Row;
import org.creditkernel.cli.io.Rows;
import org.creditkernel.cli.io.Words;

/** Finds the numbers and the labels of a transition table in a file, among titles and footnotes. */
public final class RatingFile {
  private static final int MAX_ROWS = 10_000;

  private final String file;
  private final List<Row> rows;

  private RatingFile(String file, List<Row> rows) {
    this.file = file;
    this.rows = rows;
  }

  /** Reads the table over a horizon, which in a file of stacked tables picks one. */
  public static RatingTable read(Inputs inputs, Path file, double horizon) {
    try (Rows rows = inputs.rows(file)) {
      return new RatingFile(rows.file(), rows.toList(MAX_ROWS)).table(horizon);
    }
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
    List<String> header = first == 0 ? List.of() : filled(rows.get(first - 1));
    int margin = body.stream().mapToInt(RatingFile::firstFilled).min().orElse(0);
    // A title above the table is narrower than its rows; a header may lack only the corner.
    header = header.size() >= Math.max(2, filled(body.get(0)).size() - 1) ? header : List.of();
    boolean labelled =
        body.stream().filter(row -> !isEntry(row.cell(margin))).count() * 2 > body.size()
            || (!header.isEmpty() && isIndex(body, margin));
    double[][] numbers = numbers(body, margin + (labelled ? 1 : 0));
    if (!header.isEmpty() && header.size() < numbers[0].length) {
      throw rows.get(first - 1).error("the header has fewer labels than the table has columns");
    }
    return named(
        numbers,
        labelled ? body.stream().map(row -> row.cell(margin).text()).toList() : List.of(),
        header.subList(Math.max(0, header.size() - numbers[0].length), header.size()),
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
    for (int k = 0; k < tables; k++) {
      if (sizes.cell(3 + k).tenor() == horizon) {
        double[][] numbers = numbers(body.subList(k * height, (k + 1) * height), 0);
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

  private static double[][] numbers(List<Row> body, int from) {
    int width = body.get(0).size() - from;
    double[][] numbers = new double[body.size()][];
    for (int i = 0; i < numbers.length; i++) {
      Row row = body.get(i);
      if (row.size() - from != width) {
        throw row.error(
            "%s entries, where the first row has %s; give every row the same number, with 0 for none"
                .formatted(row.size() - from, width));
      }
      numbers[i] =
          IntStream.range(from, row.size())
              .mapToObj(row::cell)
              .mapToDouble(cell -> isDash(cell) ? 0 : cell.number())
              .toArray();
    }
    return numbers;
  }

  /** Agencies print a dash for a move that no firm made. */
  private static boolean isDash(Cell cell) {
    return cell.text().matches("[-–—]+");
  }

  private static boolean isEntry(Cell cell) {
    return cell.isNumber() || isDash(cell);
  }

  /** Titles, headers and footnotes have fewer than two numbers, or more words than numbers. */
  private static boolean hasEntries(Row row) {
    long entries = IntStream.range(0, row.size()).filter(i -> isEntry(row.cell(i))).count();
    return entries >= 2 && 2 * entries > filled(row).size();
  }

  private static int firstFilled(Row row) {
    return IntStream.range(0, row.size())
        .filter(i -> !row.cell(i).text().isEmpty())
        .findFirst()
        .orElse(0);
  }

  private static List<String> filled(Row row) {
    return row.texts().stream().filter(text -> !text.isEmpty()).toList();
  }

  /** Whether a row numbers the columns, perhaps between a corner and the names of last states. */
  private static boolean isNumbering(Row row) {
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      if (row.cell(i).isNumber()) {
        numbers.add(row.cell(i).text());
      }
    }
    return numbers.size() >= 3 && counts(numbers);
  }

  private static boolean isIndex(List<Row> body, int column) {
    return body.size() >= 3 && counts(body.stream().map(row -> row.cell(column).text()).toList());
  }

  /** Whether the texts count up from 0 or from 1. */
  private static boolean counts(List<String> texts) {
    int start = texts.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, texts.size())
        .allMatch(i -> texts.get(i).equals(Integer.toString(start + i)));
  }
}
