package org.creditkernel.cli.spreads;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.creditkernel.cli.report.Chart;
import org.creditkernel.cli.spreads.SpreadSource.Pair;
import org.creditkernel.cli.spreads.SpreadSource.Spreads;
import org.creditkernel.estimation.spreads.Band;
import org.creditkernel.estimation.spreads.Ckls;
import org.creditkernel.estimation.spreads.Forecast;
import org.creditkernel.estimation.spreads.KernelEstimator.Point;
import org.creditkernel.estimation.spreads.SpreadSeries;

/** The figures of the report. */
final class SpreadCharts {
  private static final double YEAR = SpreadSeries.DAYS_PER_YEAR;
  private static final String SPREAD = "spread, %";

  private SpreadCharts() {}

  static List<Chart> history(Spreads spreads) {
    DatedSpread main = spreads.main();
    Chart chart =
        Chart.titled("The spread")
            .wide()
            .dates()
            .yLabel(SPREAD)
            .line(main.name(), Chart.days(main.dates()), main.series().toArray());
    Pair pair = spreads.pair();
    if (pair == null) {
      return List.of(chart);
    }
    double[] days = Chart.days(pair.other().dates());
    double[] first = pair.main().series().toArray();
    double[] second = pair.other().series().toArray();
    return List.of(
        chart.line(pair.other().name(), days, second),
        Chart.titled("The first spread less the second")
            .wide()
            .dates()
            .yLabel("points")
            .level(0)
            .line("", days, tabulate(days.length, t -> first[t] - second[t])));
  }

  static Chart relativeChanges(DatedSpread spread) {
    double[] s = spread.series().toArray();
    return Chart.titled("Daily relative changes")
        .dates()
        .yLabel("change in the log, %")
        .line(
            "",
            Chart.days(spread.dates().subList(1, s.length)),
            tabulate(
                s.length - 1,
                t -> s[t] > 0 && s[t + 1] > 0 ? 100 * Math.log(s[t + 1] / s[t]) : Double.NaN));
  }

  static Chart changesByLevel(DatedSpread spread) {
    double[] s = spread.series().toArray();
    return Chart.titled("Daily changes against the level")
        .xLabel(SPREAD)
        .yLabel("next change, points")
        .scatter("", Arrays.copyOf(s, s.length - 1), tabulate(s.length - 1, t -> s[t + 1] - s[t]));
  }

  static List<Chart> kernel(List<Point> points, Ckls ckls) {
    double[] levels = each(points, Point::level);
    double[] drift = each(points, point -> YEAR * ckls.drift(point.level()));
    double[] volatility = each(points, point -> Math.sqrt(YEAR) * ckls.volatility(point.level()));
    String perYear = "points a year";
    String perRootYear = "points per √year";
    return List.of(
        banded("Density", "per point", points, Point::density).wide(),
        banded("Drift, first order", perYear, points, Point::drift)
            .dashed("CKLS", levels, drift)
            .level(0),
        banded("Drift, second order", perYear, points, Point::secondOrderDrift)
            .dashed("CKLS", levels, drift)
            .level(0),
        banded("Volatility, first order", perRootYear, points, Point::diffusion)
            .dashed("CKLS", levels, volatility),
        banded("Volatility, second order", perRootYear, points, Point::secondOrderDiffusion)
            .dashed("CKLS", levels, volatility));
  }

  static Chart fan(String title, double start, List<Forecast> days) {
    double[] years = from(0, days, day -> day.days() / YEAR);
    String bands = "50% and 95% bands";
    return Chart.titled(title)
        .size(368, 280)
        .xLabel("years ahead")
        .yLabel(SPREAD)
        .band(
            bands,
            years,
            from(start, days, Forecast::lower95),
            from(start, days, Forecast::upper95))
        .band(
            bands,
            years,
            from(start, days, Forecast::lower50),
            from(start, days, Forecast::upper50))
        .line("mean", years, from(start, days, day -> day.mean().value()));
  }

  private static Chart banded(
      String title, String unit, List<Point> points, Function<Point, Band> part) {
    double[] levels = each(points, Point::level);
    List<Band> bands = points.stream().map(part).toList();
    String name = "kernel estimate, 95% band";
    return Chart.titled(title)
        .xLabel(SPREAD)
        .yLabel(unit)
        .band(name, levels, each(bands, Band::lower), each(bands, Band::upper))
        .line(name, levels, each(bands, Band::value));
  }

  private static double[] from(double start, List<Forecast> days, ToDoubleFunction<Forecast> part) {
    return DoubleStream.concat(DoubleStream.of(start), days.stream().mapToDouble(part)).toArray();
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> part) {
    return items.stream().mapToDouble(part).toArray();
  }

  private static double[] tabulate(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
