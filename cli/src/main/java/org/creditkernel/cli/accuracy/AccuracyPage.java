package org.creditkernel.cli.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.report.HeatMap;
import org.creditkernel.cli.report.Page;
import org.creditkernel.cli.report.TextTable;
import org.creditkernel.cli.terminal.CsvWriter;

/** The HTML report: errors by region, heat maps over pairs of arguments, and the worst inputs. */
final class AccuracyPage {
  /** The edges of the bins on each side of zero. */
  private static final double[] EDGES = {1, 3, 10, 30, 100, 300, 1e3, 1e4};

  private static final List<String> BINS = bins();

  /** An error of this many ulps leaves no correct digit. */
  private static final double ALL_DIGITS = 1e16;

  private AccuracyPage() {}

  /** Returns the page for a file's results. */
  static String html(String file, ScoredFile results) {
    Page page = Page.titled("Errors of Kummer's function in " + file);
    page.paragraph(
        "Errors are in units in the last place (ulps); a correctly rounded value is within 0.5."
            + " A gross error is one above 1e-8, relative. A refused value is NaN or empty.");
    if (results.unscored() > 0) {
      page.warning(results.unscored() + " rows have no reference and are left out.");
    }
    TextTable summary =
        TextTable.of(
            "Region", "Points", "Refused", "Median", "99%", "Maximum", "Above 1e-14", "Gross");
    results
        .summaries()
        .forEach(
            (name, s) ->
                summary.row(
                    name,
                    s.points(),
                    s.refused(),
                    ulps(s.median()),
                    ulps(s.p99()),
                    ulps(s.max()),
                    s.missed(),
                    s.gross()));
    page.table(summary).section("Where the errors are");
    page.paragraph(
        "Each cell holds the largest error among its points, capped at 1e16 ulps, where no digit"
            + " is right. Grey cells have no value.");
    List<PointError> scores = results.all();
    page.chart(map(scores, "a", KummerPoint::a, "z", KummerPoint::z))
        .chart(map(scores, "b", KummerPoint::b, "z", KummerPoint::z))
        .chart(map(scores, "a", KummerPoint::a, "b", KummerPoint::b));
    TextTable worst = TextTable.of("a", "b", "z", "Value", "Reference", "Ulps");
    for (PointError score : results.worst(20)) {
      worst.row(
          CsvWriter.format(score.point().a()),
          CsvWriter.format(score.point().b()),
          CsvWriter.format(score.point().z()),
          CsvWriter.format(score.value()),
          CsvWriter.format(score.exact()),
          ulps(score.ulps()));
    }
    return page.section("The worst inputs").table(worst).toHtml();
  }

  private static String ulps(double ulps) {
    return Digits.significant(ulps, 3);
  }

  private static HeatMap map(
      List<PointError> scores,
      String yName,
      ToDoubleFunction<KummerPoint> y,
      String xName,
      ToDoubleFunction<KummerPoint> x) {
    int size = BINS.size();
    double[][] largest = new double[size][size];
    Arrays.stream(largest).forEach(row -> Arrays.fill(row, Double.NaN));
    int top = size - 1;
    int bottom = 0;
    int left = size - 1;
    int right = 0;
    for (PointError score : scores) {
      int row = size - 1 - bin(y.applyAsDouble(score.point()));
      int column = bin(x.applyAsDouble(score.point()));
      if (!score.isRefused() && !(largest[row][column] > score.ulps())) {
        largest[row][column] = Math.max(0.5, Math.min(ALL_DIGITS, score.ulps()));
      }
      top = Math.min(top, row);
      bottom = Math.max(bottom, row);
      left = Math.min(left, column);
      right = Math.max(right, column);
    }
    List<String> rows = new ArrayList<>();
    double[][] shown = new double[bottom - top + 1][];
    for (int row = top; row <= bottom; row++) {
      rows.add(BINS.get(size - 1 - row));
      shown[row - top] = Arrays.copyOfRange(largest[row], left, right + 1);
    }
    String title = "Largest error in ulps, by " + yName + " and " + xName;
    return HeatMap.of(title, rows, BINS.subList(left, right + 1), shown)
        .xLabel(xName + ", from")
        .yLabel(yName + ", from")
        .logarithmic()
        .wide();
  }

  private static int bin(double x) {
    int beyond = 0;
    while (beyond < EDGES.length && (x < 0 ? -x > EDGES[beyond] : x >= EDGES[beyond])) {
      beyond++;
    }
    return x < 0 ? EDGES.length - beyond : EDGES.length + 1 + beyond;
  }

  /** Each bin is named by its lower edge. */
  private static List<String> bins() {
    List<String> names = new ArrayList<>(List.of("0"));
    for (double edge : EDGES) {
      names.add(0, "−" + (long) edge);
      names.add(Long.toString((long) edge));
    }
    names.add(0, "−∞");
    return List.copyOf(names);
  }
}
