package org.creditkernel.cli.spreads;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.estimation.spreads.SpreadSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to ask of the fitted models. */
final class Questions {
  private static final int MAX_YEARS = 100;
  private static final int MAX_PATHS = 1_000_000;
  private static final long MAX_STEPS = 2_000_000_000;
  private static final long MAX_WRITTEN_STEPS = 2_500_000;
  private static final int MAX_LIST = 200;
  private static final double MAX_SPREAD = 1e6;

  @Option(
      names = "--horizon",
      paramLabel = "YEARS",
      description = "How far to look ahead, such as 0.5 or 6M (default: 1).")
  private String horizon = "1";

  @Option(
      names = "--start",
      paramLabel = "PERCENT",
      description = "The spread to start from (default: the last).")
  private @Nullable String start;

  @Option(
      names = "--versus-start",
      paramLabel = "PERCENT",
      description = "The same for the second index.")
  private @Nullable String versusStart;

  @Option(
      names = "--level",
      paramLabel = "PERCENT",
      split = ",",
      description =
          "Spreads whose chance of being reached is wanted (default: the series' lowest and highest).")
  private List<String> levels = new ArrayList<>();

  @Option(
      names = "--strike",
      paramLabel = "PERCENT",
      split = ",",
      description = "Strikes of European options at the horizon (default: the start).")
  private List<String> strikes = new ArrayList<>();

  @Option(
      names = "--rate",
      paramLabel = "RATE",
      description = "Continuous rate that discounts them, such as 0.04 or 4%% (default: 0).")
  private String rate = "0";

  @Option(names = "--paths", paramLabel = "N", description = "Paths to simulate (default: 20000).")
  private int paths = 20_000;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the paths (default: 1).")
  private long seed = 1;

  @Option(
      names = "--write-paths",
      paramLabel = "N",
      description = "Also write this many paths of each model to paths.csv.")
  private int written;

  /**
   * The options, checked. Spreads are in percent, and no levels stands for the series' extremes.
   */
  record Asked(
      int days,
      double start,
      @Nullable Double versusStart,
      List<Double> levels,
      List<Double> strikes,
      double rate,
      int paths,
      long seed,
      int written) {}

  Asked about(SpreadSeries series, boolean mustBePositive) {
    Cell years = Cell.ofOption("--horizon", horizon);
    long days =
        Math.round(
            (years.isNumber() ? years.number() : years.tenor()) * SpreadSeries.DAYS_PER_YEAR);
    if (days < 1 || days > MAX_YEARS * SpreadSeries.DAYS_PER_YEAR) {
      throw years.error("is out of range; give from 0.004 years, one trading day, to " + MAX_YEARS);
    }
    requireCount("--paths", paths, 100, Math.min(MAX_PATHS, MAX_STEPS / days));
    requireCount("--write-paths", written, 0, Math.min(MAX_PATHS, MAX_WRITTEN_STEPS / days));
    double from = start == null ? series.last() : spread("--start", start);
    if (mustBePositive && from <= 0) {
      throw new IllegalArgumentException(
          "--start is "
              + from
              + ", and the jump model of the log spread needs a positive one; add --jumps none");
    }
    Cell discount = Cell.ofOption("--rate", rate);
    double decimal = discount.rate(Unit.DECIMAL);
    if (Math.abs(decimal) >= 1) {
      throw discount.error("is 100% or more in size; write 4% as 0.04 or 4%");
    }
    return new Asked(
        (int) days,
        from,
        versusStart == null ? null : spread("--versus-start", versusStart),
        spreads("--level", levels),
        strikes.isEmpty() ? List.of(from) : spreads("--strike", strikes),
        decimal,
        paths,
        seed,
        written);
  }

  private static void requireCount(String option, int count, int least, long most) {
    if (count < least || count > most) {
      throw new IllegalArgumentException(
          option + " is " + count + "; at this horizon, give from " + least + " to " + most);
    }
  }

  private static List<Double> spreads(String option, List<String> texts) {
    if (texts.size() > MAX_LIST) {
      throw new IllegalArgumentException(
          option + " has " + texts.size() + " values; give at most " + MAX_LIST);
    }
    return texts.stream().map(text -> spread(option, text)).toList();
  }

  private static double spread(String option, String text) {
    Cell cell = Cell.ofOption(option, text);
    double percent = cell.rate(Unit.PERCENT, Unit.PERCENT);
    if (Math.abs(percent) > MAX_SPREAD) {
      throw cell.error("is too large; give a spread in percent, such as 2.5");
    }
    return percent;
  }
}
