package org.creditkernel.cli.spreads;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which spread to study, and the reading of it. */
final class SpreadSource {
  /** Spreads that all lie below the first or above the second are unlikely to be in percent. */
  private static final double LIKE_DECIMALS = 0.1;

  private static final double LIKE_BASIS_POINTS = 25;

  @Parameters(
      paramLabel = "YIELDS.csv",
      description =
          "Dates, and daily yields or spreads. Of several columns, --column NAME picks one.")
  private Path file = Path.of("-");

  @Option(
      names = "--minus",
      paramLabel = "BENCHMARK.csv",
      description = "Yields to subtract, on the dates that both have.")
  private @Nullable Path minus;

  @Option(
      names = "--minus-column",
      paramLabel = "NAME",
      description = "The benchmark's column, in its own file or else in YIELDS.csv.")
  private @Nullable String minusColumn;

  @Option(
      names = "--versus",
      paramLabel = "OTHER.csv",
      description = "A second index over the same benchmark, for the chance that the two cross.")
  private @Nullable Path versus;

  @Option(
      names = "--versus-column",
      paramLabel = "NAME",
      description = "The second index's column, in its own file or else in YIELDS.csv.")
  private @Nullable String versusColumn;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Of numbers in the files: percent (default), bp or decimal.")
  private @Nullable String unit;

  @Mixin private DateRange range = new DateRange();

  /** The spread under study, and perhaps a pair for the chance of crossing. */
  record Spreads(DatedSpread main, @Nullable Pair pair) {}

  /** The spread under study and a second one, on the dates that both have. */
  record Pair(DatedSpread main, DatedSpread other) {}

  /** One column, with the position of each date that has a value. */
  private static final class YieldColumn {
    final DatedPanel panel;
    final double[] values;
    final Map<LocalDate, Integer> positions = new LinkedHashMap<>();

    YieldColumn(DatedPanel panel) {
      this.panel = panel;
      values = panel.column(0);
      panel.dates().forEach(date -> positions.put(date, positions.size()));
    }

    int position(LocalDate date) {
      return Objects.requireNonNull(positions.get(date));
    }

    BigDecimal on(LocalDate date) {
      return new BigDecimal(CsvWriter.format(values[position(date)]));
    }

    String name() {
      return panel.names().get(0);
    }

    List<LocalDate> among(List<LocalDate> dates) {
      List<LocalDate> common = dates.stream().filter(positions::containsKey).toList();
      if (common.isEmpty()) {
        throw new IllegalArgumentException(
            panel.file()
                + ": "
                + Words.quote(name())
                + " has no date in common with the other series; check the dates, --from and --to");
      }
      return common;
    }
  }

  Spreads read(Inputs inputs, boolean mustBePositive, List<String> warnings) {
    Map<Path, DatedPanel> panels = new HashMap<>();
    YieldColumn yields = yields(inputs, panels, file, inputs.takeSeries(), "--column");
    YieldColumn benchmark =
        minus == null && minusColumn == null
            ? null
            : yields(inputs, panels, minus, minusColumn, "--minus-column");
    List<LocalDate> dates =
        benchmark == null ? yields.panel.dates() : benchmark.among(yields.panel.dates());
    DatedSpread main = spread(yields, benchmark, dates);
    if (mustBePositive) {
      requirePositive(main, yields);
    }
    main.checkSpacing(warnings);
    checkUnit(main, warnings);
    if (versus == null && versusColumn == null) {
      return new Spreads(main, null);
    }
    YieldColumn other = yields(inputs, panels, versus, versusColumn, "--versus-column");
    List<LocalDate> common = other.among(dates);
    DatedSpread second = spread(other, benchmark, common);
    return new Spreads(main, new Pair(spread(yields, benchmark, common), second));
  }

  private YieldColumn yields(
      Inputs inputs,
      Map<Path, DatedPanel> panels,
      @Nullable Path path,
      @Nullable String name,
      String option) {
    Unit bare = unit == null ? Unit.PERCENT : Unit.parse(unit);
    DatedPanel panel =
        panels.computeIfAbsent(
            path == null ? file : path, key -> inputs.panel(key, range, bare, Unit.PERCENT));
    if (name == null && panel.names().size() > 1) {
      throw new IllegalArgumentException(
          panel.file()
              + " has "
              + panel.names().size()
              + " columns of values; choose one, as with "
              + option
              + " "
              + Words.quote(panel.names().get(0)));
    }
    YieldColumn yields = new YieldColumn(name == null ? panel : panel.select(List.of(name)));
    if (yields.values.length == 0) {
      throw new IllegalArgumentException(
          panel.file()
              + ": "
              + Words.quote(yields.name())
              + " has no values; check the column, --from and --to");
    }
    return yields;
  }

  /** Subtracts in decimal, so that 5.31 − 4.27 is 1.04 and equal spreads are equal doubles. */
  private static DatedSpread spread(
      YieldColumn yields, @Nullable YieldColumn benchmark, List<LocalDate> dates) {
    double[] percent =
        dates.stream()
            .map(
                date ->
                    benchmark == null
                        ? yields.on(date)
                        : yields.on(date).subtract(benchmark.on(date)))
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    String name = yields.name() + (benchmark == null ? "" : " minus " + benchmark.name());
    String files =
        yields.panel.file()
            + (benchmark == null || benchmark.panel.file().equals(yields.panel.file())
                ? ""
                : " and " + benchmark.panel.file());
    return DatedSpread.of(name, files + " (" + name + ")", dates, percent);
  }

  private static void requirePositive(DatedSpread spread, YieldColumn yields) {
    double[] percent = spread.series().toArray();
    for (int t = 0; t < percent.length; t++) {
      if (percent[t] <= 0) {
        LocalDate date = spread.dates().get(t);
        throw new IllegalArgumentException(
            yields.panel.place(yields.position(date))
                + ": the spread on "
                + date
                + " is "
                + CsvWriter.format(percent[t])
                + ", zero or less, and the jump model of its log needs positive spreads;"
                + " add --jumps none, or leave such dates out");
      }
    }
  }

  private void checkUnit(DatedSpread spread, List<String> warnings) {
    double[] sizes = Arrays.stream(spread.series().toArray()).map(Math::abs).sorted().toArray();
    if (unit == null && sizes[sizes.length - 1] < LIKE_DECIMALS) {
      warnings.add("every spread is under 0.1%; if the numbers are decimals, add --unit decimal");
    } else if (unit == null && sizes[sizes.length / 2] > LIKE_BASIS_POINTS) {
      warnings.add("most spreads are over 25%; if the numbers are basis points, add --unit bp");
    }
  }
}
