package org.creditkernel.cli.report;

import java.util.HashSet;
import java.util.Set;

/** One set of marks on a chart. A point with a NaN is a gap. */
final class Series {
  /** In the order of drawing, so that areas lie under lines. */
  enum Mark {
    BAND,
    BARS,
    POINTS,
    LINE,
    DASHED
  }

  final Mark mark;
  final String name;
  final double[] x;
  final double[] y;

  /** A band's upper edge; for other marks, the same as {@link #y}. */
  final double[] top;

  Series(Mark mark, String name, double[] x, double[] y, double[] top) {
    if (x.length != y.length || x.length != top.length) {
      throw new IllegalStateException("the arrays of the series " + name + " differ in length");
    }
    this.mark = mark;
    this.name = name;
    this.x = x.clone();
    this.y = y.clone();
    this.top = top.clone();
  }

  /** Returns the least distance between neighbouring bars, or 1 if there is a single bar. */
  double spacing() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < x.length; i++) {
      double gap = Math.abs(x[i] - x[i - 1]);
      least = gap > 0 ? Math.min(least, gap) : least;
    }
    return Double.isFinite(least) ? least : 1;
  }

  /** Draws the marks. Bars take place {@code slot} of {@code slots} side by side. */
  void draw(Svg svg, ChartAxis across, ChartAxis up, String colour, int slot, int slots) {
    if (mark == Mark.BARS) {
      drawBars(svg, across, up, colour, slot, slots);
      return;
    }
    svg.raw("<path d=\"");
    if (mark == Mark.POINTS) {
      tracePoints(svg, across, up);
    } else {
      traceRuns(svg, across, up);
    }
    svg.raw("\"").raw(style(colour, x.length)).raw("/>\n");
  }

  /** Draws the sample that stands for these marks in a legend. */
  void drawKey(Svg svg, double left, double middle, String colour) {
    svg.raw("<path d=\"M");
    switch (mark) {
      case BAND, BARS -> svg.point(left, middle - 5).raw("h16v10h-16z");
      case POINTS -> svg.point(left + 8, middle).raw("h0");
      case LINE, DASHED -> svg.point(left, middle).raw("h16");
    }
    svg.raw("\"").raw(style(colour, 1)).raw("/>\n");
  }

  private String style(String colour, int count) {
    String stroke =
        " fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" stroke=\""
            + colour
            + "\" stroke-width=";
    return switch (mark) {
      case BAND -> " fill-opacity=\".22\" fill=\"" + colour + "\"";
      case BARS -> " fill=\"" + colour + "\"";
      case POINTS ->
          stroke
              + (count > 1000 ? "\"2\"" : count > 100 ? "\"3.5\"" : "\"6\"")
              + " stroke-opacity=\".7\"";
      case LINE -> stroke + (count > 1000 ? "\"1\"" : "\"1.7\"");
      case DASHED -> stroke + "\"1.5\" stroke-dasharray=\"5 4\"";
    };
  }

  private void drawBars(
      Svg svg, ChartAxis across, ChartAxis up, String colour, int slot, int slots) {
    double spacing = spacing();
    for (int i = 0; i < x.length; i++) {
      double centre = across.pixel(x[i]);
      double end = up.pixel(y[i]);
      if (!Double.isNaN(centre + end)) {
        double group = 0.85 * (across.pixel(x[i] + spacing) - centre);
        svg.rect(
            centre - group / 2 + group * slot / slots,
            Math.min(end, up.base()),
            Math.max(0.5, group / slots),
            Math.abs(end - up.base()),
            colour,
            Digits.significant(y[i], 4));
      }
    }
  }

  /** A point is a stroke of no length with round ends. One is enough for each pixel. */
  private void tracePoints(Svg svg, ChartAxis across, ChartAxis up) {
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < x.length; i++) {
      double px = across.pixel(x[i]);
      double py = up.pixel(y[i]);
      if (!Double.isNaN(px + py) && taken.add(Math.round(px) * 100_003 + Math.round(py))) {
        svg.raw("M").point(px, py).raw("h0");
      }
    }
  }

  private void traceRuns(Svg svg, ChartAxis across, ChartAxis up) {
    int start = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end < x.length && across.canShow(x[end]) && up.canShow(y[end]) && up.canShow(top[end])) {
        continue;
      }
      if (end > start) {
        svg.raw("M").point(across.pixel(x[start]), up.pixel(y[start]));
        trace(svg, across, up, y, start, end, 1);
        if (mark == Mark.BAND) {
          trace(svg, across, up, top, end - 1, start - 1, -1);
        }
      }
      start = end + 1;
    }
  }

  /** Keeps the extremes within each half pixel across, so that size is bounded and spikes stay. */
  private void trace(
      Svg svg, ChartAxis across, ChartAxis up, double[] values, int first, int end, int step) {
    int i = first;
    while (i != end) {
      long column = Math.round(2 * across.pixel(x[i]));
      int lowest = i;
      int highest = i;
      for (; i != end && Math.round(2 * across.pixel(x[i])) == column; i += step) {
        lowest = values[i] < values[lowest] ? i : lowest;
        highest = values[i] > values[highest] ? i : highest;
      }
      int earlier = (highest - lowest) * step > 0 ? lowest : highest;
      int later = lowest + highest - earlier;
      svg.raw("L").point(across.pixel(x[earlier]), up.pixel(values[earlier]));
      if (later != earlier) {
        svg.raw("L").point(across.pixel(x[later]), up.pixel(values[later]));
      }
    }
  }
}
