package org.creditkernel.cli.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.cli.report.ChartAxis.AxisScale;
import org.creditkernel.cli.report.ChartAxis.Tick;
import org.creditkernel.cli.report.Series.Mark;

/**
 * Lines, bands, points and bars on one pair of axes. Series of the same name share a colour and an
 * entry in the legend, and an empty name has no entry. NaN leaves a gap. Long series are thinned to
 * what the pixels can show.
 */
public final class Chart implements Figure {
  private static final String GRID = "#e6e9ee";

  private final String title;
  private final List<Series> series = new ArrayList<>();
  private final List<Double> levels = new ArrayList<>();
  private List<String> categories = List.of();
  private List<String> captions = List.of();
  private double[] captionHeights = {};
  private AxisScale xScale = AxisScale.LINEAR;
  private AxisScale yScale = AxisScale.LINEAR;
  private String xLabel = "";
  private String yLabel = "";
  private int width = 560;
  private int height = 310;

  private Chart(String title) {
    this.title = title;
  }

  /** Starts a chart of half a page's width. */
  public static Chart titled(String title) {
    return new Chart(title);
  }

  /** Returns dates as the x values of a chart with {@link #dates}. */
  public static double[] days(List<LocalDate> dates) {
    return dates.stream().mapToDouble(date -> (double) date.toEpochDay()).toArray();
  }

  /** Takes the whole width of a page. */
  public Chart wide() {
    return size(1136, 330);
  }

  /** Sets the size in pixels. */
  public Chart size(int width, int height) {
    this.width = width;
    this.height = height;
    return this;
  }

  /** Names the horizontal axis. */
  public Chart xLabel(String label) {
    xLabel = label;
    return this;
  }

  /** Names the vertical axis. */
  public Chart yLabel(String label) {
    yLabel = label;
    return this;
  }

  /** Takes x as days since 1970, as {@link #days} gives them, and labels it with dates. */
  public Chart dates() {
    xScale = AxisScale.DATES;
    return this;
  }

  /** Labels x = 0, 1, 2 and so on with these names. */
  public Chart categories(List<String> names) {
    categories = List.copyOf(names);
    return this;
  }

  /** Makes x logarithmic; values of 0 or less are left out. */
  public Chart logX() {
    xScale = AxisScale.LOG;
    return this;
  }

  /** Makes y logarithmic; values of 0 or less are left out. */
  public Chart logY() {
    yScale = AxisScale.LOG;
    return this;
  }

  /** Adds a solid line. */
  public Chart line(String name, double[] x, double[] y) {
    return add(new Series(Mark.LINE, name, x, y, y));
  }

  /** Adds a dashed line. */
  public Chart dashed(String name, double[] x, double[] y) {
    return add(new Series(Mark.DASHED, name, x, y, y));
  }

  /** Adds a shaded area between two lines. */
  public Chart band(String name, double[] x, double[] low, double[] high) {
    return add(new Series(Mark.BAND, name, x, low, high));
  }

  /** Adds points. */
  public Chart scatter(String name, double[] x, double[] y) {
    return add(new Series(Mark.POINTS, name, x, y, y));
  }

  /** Adds bars centred on ascending x, as for a histogram. Several series stand side by side. */
  public Chart bars(String name, double[] x, double[] y) {
    return add(new Series(Mark.BARS, name, x, y, y));
  }

  /** Adds a bar for each of the {@link #categories}. */
  public Chart bars(String name, double[] y) {
    return bars(name, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
  }

  /** Writes a text above each of the {@link #categories}, at the given heights. */
  public Chart captions(List<String> texts, double[] y) {
    captions = List.copyOf(texts);
    captionHeights = y.clone();
    return this;
  }

  /** Adds a grey horizontal line, such as zero or a threshold. */
  public Chart level(double y) {
    levels.add(y);
    return this;
  }

  @Override
  public String toSvg() {
    ChartAxis across = new ChartAxis(xScale);
    ChartAxis up = new ChartAxis(yScale);
    fit(across, up);
    Legend legend = new Legend(series, width);
    List<Tick> yTicks = up.ticks(Math.max(3, height / 45));
    double left =
        (yLabel.isEmpty() ? 12 : 30)
            + Svg.CHAR_WIDTH
                * yTicks.stream().mapToInt(tick -> tick.label().length()).reduce(3, Math::max);
    double right = width - 22;
    double top = 32 + legend.height();
    int fullHeight = height + legend.height();
    double bottom = fullHeight - (xLabel.isEmpty() ? 24 : 42);
    across.place(left, right);
    up.place(bottom, top);

    Svg svg = new Svg(width, fullHeight, title);
    legend.draw(svg, 24);
    for (Tick tick : yTicks) {
      svg.line(left, up.pixel(tick.value()), right, up.pixel(tick.value()), GRID);
      svg.label(left - 6, up.pixel(tick.value()) + 4, tick.label(), "end");
    }
    for (Tick tick :
        categories.isEmpty()
            ? across.ticks(Math.max(3, width / 65))
            : categoryTicks(right - left)) {
      svg.line(
          across.pixel(tick.value()), bottom, across.pixel(tick.value()), bottom + 4, Svg.GREY);
      svg.label(across.pixel(tick.value()), bottom + 17, tick.label(), "middle");
    }
    svg.line(left, bottom, right, bottom, Svg.GREY);
    svg.label((left + right) / 2, bottom + 36, Svg.shorten(xLabel, right - left), "middle");
    svg.upright(14, (top + bottom) / 2, Svg.shorten(yLabel, height));
    List<Series> bars = series.stream().filter(one -> one.mark == Mark.BARS).toList();
    for (Series one : series.stream().sorted(Comparator.comparing(each -> each.mark)).toList()) {
      one.draw(svg, across, up, legend.colour(one), bars.indexOf(one), bars.size());
    }
    levels.stream()
        .filter(up::canShow)
        .forEach(y -> svg.line(left, up.pixel(y), right, up.pixel(y), Svg.GREY));
    for (int i = 0; i < captions.size(); i++) {
      if (up.canShow(captionHeights[i])) {
        svg.label(across.pixel(i), up.pixel(captionHeights[i]) - 4, captions.get(i), "middle");
      }
    }
    return svg.finish();
  }

  private Chart add(Series one) {
    series.add(one);
    return this;
  }

  private void fit(ChartAxis across, ChartAxis up) {
    levels.forEach(up::include);
    if (!categories.isEmpty()) {
      across.include(-0.5, categories.size() - 0.5);
    }
    for (Series one : series) {
      across.include(one.x);
      up.include(one.y);
      up.include(one.top);
      if (one.mark == Mark.BARS && one.x.length > 0) {
        across.include(one.x[0] - one.spacing() / 2, one.x[one.x.length - 1] + one.spacing() / 2);
        for (double y : one.y) {
          up.include(yScale == AxisScale.LOG ? y / 2 : 0);
        }
      }
    }
    across.settle(0.01);
    up.settle(0.05);
  }

  /** Where names would collide, short ones are thinned out and long ones are cut. */
  private List<Tick> categoryTicks(double pixels) {
    double room = pixels / categories.size();
    int longest = categories.stream().mapToInt(String::length).reduce(1, Math::max);
    int step = (int) Math.ceil(Svg.CHAR_WIDTH * Math.min(longest + 1, 6) / room);
    return IntStream.range(0, categories.size())
        .filter(i -> i % step == 0)
        .mapToObj(i -> new Tick(i, Svg.shorten(categories.get(i), step * room)))
        .toList();
  }
}
