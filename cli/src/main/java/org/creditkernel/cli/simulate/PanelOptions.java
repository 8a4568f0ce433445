package org.creditkernel.cli.simulate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.creditkernel.cli.command.Choices;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Words;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.simulation.FactorPath;
import org.creditkernel.simulation.FactorPaths;
import org.creditkernel.simulation.NoisyQuotes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a noisy panel, which it prints in the form that {@code calibrate} reads. */
final class PanelOptions {
  private static final double DAYS_A_YEAR = 365.25;
  private static final double MAX_YEARS = 1000;
  private static final int LAST_YEAR = 9999;
  private static final double PERCENT = 100;
  private static final double BASIS_POINTS = 1e4;

  @Option(
      names = "--quotes",
      paramLabel = "KIND",
      description =
          "panel: zero-yields (the default) or risky-yields, in percent, or cds-spreads, in basis points.")
  private String quotes = "zero-yields";

  @Option(
      names = "--maturities",
      paramLabel = "LIST",
      description = "panel: its columns (default: ${DEFAULT-VALUE}).")
  private String maturities = "6M,1Y,2Y,3Y,5Y,7Y,10Y";

  @Option(
      names = "--noise-bp",
      paramLabel = "BP",
      description = "panel: the standard deviation of the errors (default: 5 basis points).")
  private String noise = "5";

  @Option(
      names = "--recovery",
      paramLabel = "R",
      description = "panel: the recovery of a CDS (default: ${DEFAULT-VALUE}).")
  private double recovery = 0.4;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "panel: its first date (default: ${DEFAULT-VALUE}).")
  private String start = "2000-01-31";

  @Option(
      names = "--every",
      paramLabel = "STEP",
      description = "panel: month (the default), week or day.")
  private String every = "month";

  @Option(
      names = "--states",
      paramLabel = "FILE",
      description = "panel: also write the true factors on each date.")
  private @Nullable Path states;

  /** Prints the panel along the real-world path number 1 of this seed. */
  void print(FactorModel model, double years, long seed, Terminal terminal) {
    double[] tenors = Arrays.stream(Choices.maturities(maturities)).distinct().toArray();
    String kind = word("--quotes", quotes, List.of("zero-yields", "risky-yields", "cds-spreads"));
    boolean cds = kind.equals("cds-spreads");
    DoubleFunction<Instrument> instrument =
        t ->
            cds
                ? Cds.of(t, 0, recovery)
                : kind.equals("zero-yields") ? Bond.treasury(t) : Bond.of(t);
    Plan book = Plan.of(model, Arrays.stream(tenors).mapToObj(instrument).toList());
    List<LocalDate> dates = dates(years);
    double[] times = dates.stream().mapToDouble(date -> yearsBetween(dates.get(0), date)).toArray();
    FactorPath path = FactorPaths.at(model, ProbabilityMeasure.REAL_WORLD, times, seed).path(0);
    double[][] panel =
        NoisyQuotes.along(path, book, cds ? Measure.PAR_SPREAD : Measure.YIELD, noise());
    List<String> labels = Arrays.stream(tenors).mapToObj(Tenors::label).toList();
    try (CsvWriter out = terminal.csv(header(labels))) {
      write(out, dates, panel, cds ? BASIS_POINTS : PERCENT);
    }
    Path file = states;
    if (file != null) {
      List<String> names = model.factorNames();
      try (OutputFolder folder = OutputFolder.around(file)) {
        try (CsvWriter out = folder.csv(String.valueOf(file.getFileName()), header(names))) {
          write(out, dates, names.stream().map(path::factor).toArray(double[][]::new), 1);
        }
        folder.commit();
      }
    }
  }

  private double noise() {
    double points = Cell.ofOption("--noise-bp", noise.replaceFirst("(?i)\\s*bps?$", "")).number();
    if (!(points >= 0 && points <= BASIS_POINTS) || noise.contains("%")) {
      throw new IllegalArgumentException(
          "--noise-bp must be from 0 to 10000 basis points, not " + Words.quote(noise));
    }
    return points / BASIS_POINTS;
  }

  private List<LocalDate> dates(double years) {
    if (years > MAX_YEARS) {
      throw new IllegalArgumentException("--years must be at most 1000 for a panel, not " + years);
    }
    LocalDate first = Cell.ofOption("--start", start).date();
    String step = word("--every", every, List.of("month", "week", "day"));
    int days = step.equals("week") ? 7 : 1;
    boolean monthly = step.equals("month");
    long last = (long) (years * (monthly ? 12 : DAYS_A_YEAR / days) + 1e-9);
    List<LocalDate> dates = new ArrayList<>();
    for (long n = 0; n <= last; n++) {
      dates.add(monthly ? first.plusMonths(n) : first.plusDays(n * days));
    }
    if (dates.get(dates.size() - 1).getYear() > LAST_YEAR) {
      throw new IllegalArgumentException("the panel would run past the year 9999; lower --start");
    }
    return dates;
  }

  private static double yearsBetween(LocalDate from, LocalDate to) {
    return (double) ChronoUnit.DAYS.between(from, to) / DAYS_A_YEAR;
  }

  private static String word(String option, String text, List<String> choices) {
    return Words.match(text, choices)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    option
                        + ": unknown "
                        + Words.quote(text)
                        + "; "
                        + Words.suggest(text, choices)));
  }

  private static String[] header(List<String> columns) {
    List<String> header = new ArrayList<>(List.of("date"));
    header.addAll(columns);
    return header.toArray(String[]::new);
  }

  private static void write(
      CsvWriter out, List<LocalDate> dates, double[][] columns, double scale) {
    for (int k = 0; k < dates.size(); k++) {
      out.text(dates.get(k).toString());
      for (double[] column : columns) {
        out.numberOrEmpty(scale * column[k]);
      }
      out.endRow();
    }
  }
}
