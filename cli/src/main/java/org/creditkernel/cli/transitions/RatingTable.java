package org.creditkernel.cli.transitions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.creditkernel.cli.text.Words;
import org.creditkernel.model.rating.RatingGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A table in the kernel's order: a row for each rating and perhaps one for default, and a column
 * for each rating, one for default and perhaps one for withdrawn ratings.
 *
 * @param ratings the names of the states other than default
 * @param numbers the entries, in whatever unit they were given
 * @param horizon the years that the table covers
 */
public record RatingTable(List<String> ratings, DMatrixRMaj numbers, double horizon) {
  /** The most states in a table: the ratings, default, withdrawn and a total. */
  static final int MAX_STATES = RatingGenerator.MAX_RATINGS + 3;

  /** A negative entry within this share of its row's largest is taken for 0. */
  private static final double NOISE = 1e-8;

  /** D comes last, since a scale that has a "default" may also have a rating D. */
  public static final List<String> DEFAULT = List.of("default", "defaulted", "def", "sd/d", "d");

  /** What agencies call a withdrawn rating. */
  public static final List<String> WITHDRAWN =
      List.of("nr", "wr", "n.r.", "n/r", "withdrawn", "not rated", "unrated");

  private static final List<String> TOTAL = List.of("total", "sum");

  /**
   * Orders a table by its labels, and otherwise by its shape. Either list of labels may be empty.
   */
  public static RatingTable of(
      double[][] given, List<String> rowLabels, List<String> columnLabels, double horizon) {
    checkShape(given);
    double[][] rows = withoutRoundingNoise(given);
    List<Integer> rowOrder = ordered(rowLabels, rows.length, false);
    List<Integer> columnOrder = ordered(columnLabels, rows[0].length, true);
    if (rowOrder.isEmpty() || columnOrder.size() < 2) {
      throw new IllegalArgumentException("the table needs a rating, and a column for default");
    }
    int n = countRatings(select(rows, rowOrder, columnOrder), rowLabels, columnLabels, columnOrder);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      if (rowLabels.isEmpty()) {
        names.add(columnLabels.isEmpty() ? "R" + (i + 1) : columnLabels.get(columnOrder.get(i)));
      } else {
        names.add(rowLabels.get(rowOrder.get(i)));
      }
    }
    if (!rowLabels.isEmpty() && !columnLabels.isEmpty()) {
      for (int i = 0; i < n; i++) {
        columnOrder.set(i, columnOf(names.get(i), columnLabels));
      }
    }
    return new RatingTable(names, select(rows, rowOrder, columnOrder), horizon);
  }

  /** A computed table may have −1e-12 for 0. A generator's diagonal is negative in earnest. */
  private static double[][] withoutRoundingNoise(double[][] rows) {
    double[][] cleaned = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      double noise = NOISE * Arrays.stream(rows[i]).map(Math::abs).max().orElse(0);
      cleaned[i] =
          Arrays.stream(rows[i]).map(entry -> entry < 0 && entry >= -noise ? 0 : entry).toArray();
    }
    return cleaned;
  }

  private static void checkShape(double[][] rows) {
    if (rows.length == 0 || rows.length > MAX_STATES) {
      throw new IllegalArgumentException(
          "the table has %s rows; give one for each of 1 to %s ratings"
              .formatted(rows.length, RatingGenerator.MAX_RATINGS));
    }
    for (double[] row : rows) {
      if (row.length != rows[0].length) {
        throw new IllegalArgumentException(
            "a row has %s entries and the first has %s; give every row the same number"
                .formatted(row.length, rows[0].length));
      }
    }
  }

  /** Returns the ratings' positions, then default's, then that of withdrawn ratings if wanted. */
  private static List<Integer> ordered(List<String> labels, int size, boolean keepWithdrawn) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    order.remove(Integer.valueOf(find(labels, TOTAL)));
    for (List<String> names : List.of(DEFAULT, WITHDRAWN)) {
      Integer found = find(labels, names);
      if (order.remove(found) && (keepWithdrawn || names.equals(DEFAULT))) {
        order.add(found);
      }
    }
    return order;
  }

  private static int find(List<String> labels, List<String> names) {
    List<String> lower = labels.stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
    return names.stream().mapToInt(lower::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  private static int columnOf(String rating, List<String> labels) {
    int exact = labels.indexOf(rating);
    int column = exact >= 0 ? exact : find(labels, List.of(rating.toLowerCase(Locale.ROOT)));
    if (column < 0) {
      throw new IllegalArgumentException(
          "the row " + Words.quote(rating) + " has no column of that name; label both alike");
    }
    return column;
  }

  private static DMatrixRMaj select(double[][] rows, List<Integer> down, List<Integer> across) {
    DMatrixRMaj table = new DMatrixRMaj(down.size(), across.size());
    Arrays.setAll(
        table.data, k -> rows[down.get(k / across.size())][across.get(k % across.size())]);
    return table;
  }

  /** Without a label, a last row that is never left is default's. */
  private static int countRatings(
      DMatrixRMaj table, List<String> rowLabels, List<String> columnLabels, List<Integer> columns) {
    int last = table.numRows - 1;
    boolean absorbing =
        IntStream.range(0, table.numCols).allMatch(j -> j == last || table.get(last, j) == 0);
    int defaultColumn = columns.indexOf(find(columnLabels, DEFAULT));
    boolean hasDefaultRow =
        find(rowLabels, DEFAULT) >= 0 || (defaultColumn >= 0 ? defaultColumn == last : absorbing);
    int n = hasDefaultRow ? last : last + 1;
    int spare = table.numCols - n - 1;
    if (defaultColumn >= 0 && defaultColumn != n) {
      throw new IllegalArgumentException(
          "%s ratings have a row, but %s have a column; give each rating both"
              .formatted(n, defaultColumn));
    }
    if (spare < 0 || spare > 1 || (spare == 0 && find(columnLabels, WITHDRAWN) >= 0)) {
      throw new IllegalArgumentException(
          "the table is %s by %s, but needs a column for each rating's row, then one for default, then at most one for withdrawn ratings"
              .formatted(table.numRows, table.numCols));
    }
    return n;
  }

  /** Returns the table with other names for its ratings. */
  public RatingTable named(List<String> names) {
    if (names.size() != ratings.size()) {
      throw new IllegalArgumentException(
          "the table has %s ratings besides default, but %s names were given"
              .formatted(ratings.size(), names.size()));
    }
    return new RatingTable(names, numbers, horizon);
  }

  /** Returns the median sum of a rating's row, which one mistyped row does not move. */
  double typicalSum() {
    double[] sums = Arrays.copyOf(CommonOps_DDRM.sumRows(numbers, null).data, ratings.size());
    Arrays.sort(sums);
    return sums.length == 0 ? 1 : sums[sums.length / 2];
  }
}
