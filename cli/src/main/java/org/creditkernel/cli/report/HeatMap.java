package org.creditkernel.cli.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A grid of values as colours, with the numbers written in where they fit. NaN is grey. */
public final class HeatMap implements Figure {
  /** From light to dark, so that the order survives in grey. */
  private static final int[][] RAMP = {
    {250, 250, 215}, {161, 218, 180}, {65, 170, 196}, {34, 94, 168}, {12, 30, 92}
  };

  /** Dark at both ends: red for the most negative, and blue for the most positive. */
  private static final int[][] SIGNED_RAMP = {
    {150, 24, 36}, {238, 150, 120}, {248, 248, 248}, {130, 185, 220}, {24, 80, 150}
  };

  private static final int KEY_STEPS = 32;

  private final String title;
  private final List<String> rows;
  private final List<String> columns;
  private final double[][] values;
  private String xLabel = "";
  private String yLabel = "";
  private boolean logarithmic;
  private boolean signed;
  private int width = 560;

  private HeatMap(String title, List<String> rows, List<String> columns, double[][] values) {
    if (values.length != rows.size()
        || Arrays.stream(values).anyMatch(row -> row.length != columns.size())) {
      throw new IllegalStateException("the values of " + title + " do not match its labels");
    }
    this.title = title;
    this.rows = List.copyOf(rows);
    this.columns = List.copyOf(columns);
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }

  /** Makes a map of {@code values[row][column]}, with the first row at the top. */
  public static HeatMap of(
      String title, List<String> rows, List<String> columns, double[][] values) {
    return new HeatMap(title, rows, columns, values);
  }

  /** Says what the columns are. */
  public HeatMap xLabel(String label) {
    xLabel = label;
    return this;
  }

  /** Says what the rows are. */
  public HeatMap yLabel(String label) {
    yLabel = label;
    return this;
  }

  /** Colours by the logarithm; values of 0 or less take the lightest colour. */
  public HeatMap logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Colours values by their sign, with 0 the lightest. */
  public HeatMap aboutZero() {
    signed = true;
    return this;
  }

  /** Takes the whole width of a page. */
  public HeatMap wide() {
    width = 1136;
    return this;
  }

  @Override
  public String toSvg() {
    double labelWidth = Svg.CHAR_WIDTH * Math.min(24, longest(rows));
    double left = (yLabel.isEmpty() ? 12 : 30) + labelWidth;
    double top = 28;
    double cellWidth = (width - left - 84) / Math.max(1, columns.size());
    double cellHeight = Math.min(28, 560.0 / Math.max(1, rows.size()));
    double bottom = top + cellHeight * rows.size();
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(value -> Double.isFinite(spaced(value)))
            .summaryStatistics();
    if (signed && range.getCount() > 0) {
      double largest = Math.max(Double.MIN_NORMAL, Math.max(range.getMax(), -range.getMin()));
      range.accept(largest);
      range.accept(-largest);
    }

    Svg svg = new Svg(width, (int) bottom + (xLabel.isEmpty() ? 24 : 42), title);
    for (int i = 0; i < rows.size(); i++) {
      double y = top + i * cellHeight;
      if (i % (int) Math.ceil(14 / cellHeight) == 0) {
        svg.label(left - 6, y + cellHeight / 2 + 4, Svg.shorten(rows.get(i), labelWidth), "end");
      }
      for (int j = 0; j < columns.size(); j++) {
        double x = left + j * cellWidth;
        double shade = shade(values[i][j], range);
        String number = Digits.significant(values[i][j], 3);
        svg.rect(
            x,
            y,
            cellWidth + 0.3,
            cellHeight + 0.3,
            colour(shade),
            rows.get(i) + ", " + columns.get(j) + ": " + number);
        if (cellHeight >= 14 && cellWidth >= Math.max(36, 6 * number.length())) {
          svg.text(
              x + cellWidth / 2,
              y + cellHeight / 2 + 4,
              number,
              "middle",
              (signed ? Math.abs(shade - 0.5) > 0.35 : shade > 0.58) ? "#fff" : Svg.INK,
              " font-size=\"10\"");
        }
      }
    }
    int step = (int) Math.ceil(Svg.CHAR_WIDTH * Math.min(longest(columns) + 1, 8) / cellWidth);
    for (int j = 0; j < columns.size(); j += step) {
      svg.label(
          left + (j + 0.5) * cellWidth,
          bottom + 16,
          Svg.shorten(columns.get(j), step * cellWidth),
          "middle");
    }
    svg.label((left + width - 84) / 2, bottom + 35, xLabel, "middle");
    svg.upright(14, (top + bottom) / 2, yLabel);
    if (range.getCount() > 0) {
      drawKey(svg, top, bottom, range);
    }
    return svg.finish();
  }

  private void drawKey(Svg svg, double top, double bottom, DoubleSummaryStatistics range) {
    double step = (bottom - top) / KEY_STEPS;
    for (int k = 0; k < KEY_STEPS; k++) {
      svg.rect(width - 74, top + k * step, 12, step + 0.5, colour(1 - k / (KEY_STEPS - 1.0)));
    }
    svg.label(width - 58, top + 9, Digits.significant(range.getMax(), 3), "start");
    svg.label(width - 58, bottom, Digits.significant(range.getMin(), 3), "start");
  }

  private double spaced(double value) {
    return logarithmic ? Math.log(value) : value / 2;
  }

  private double shade(double value, DoubleSummaryStatistics range) {
    if (Double.isNaN(value)) {
      return value;
    }
    double low = spaced(range.getMin());
    return value <= range.getMin()
        ? 0
        : value >= range.getMax() ? 1 : (spaced(value) - low) / (spaced(range.getMax()) - low);
  }

  private String colour(double shade) {
    if (Double.isNaN(shade)) {
      return "#e0e0e0";
    }
    int[][] ramp = signed ? SIGNED_RAMP : RAMP;
    double position = shade * (ramp.length - 1);
    int stop = Math.min(ramp.length - 2, (int) position);
    int rgb = 1;
    for (int channel = 0; channel < 3; channel++) {
      int from = ramp[stop][channel];
      rgb =
          256 * rgb + (int) Math.round(from + (position - stop) * (ramp[stop + 1][channel] - from));
    }
    return "#" + Integer.toHexString(rgb).substring(1);
  }

  private static int longest(List<String> labels) {
    return labels.stream().mapToInt(String::length).reduce(2, Math::max);
  }
}
