package org.creditkernel.cli.calibrate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.report.Page;
import org.creditkernel.cli.report.TextTable;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.estimation.calibration.Fit;
import org.creditkernel.estimation.calibration.Quotes;
import org.creditkernel.estimation.calibration.RiskPremium;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.Moments;
import org.creditkernel.model.moments.ProbabilityMeasure;

/**
 * How a firm's spreads and its default risk premium move with other series, as in Table 7 of Chen,
 * Cheng, Fabozzi and Liu (2006). Each pair is a regression of levels, on the dates that both have.
 */
final class Comovement {
  private static final double FIVE_YEARS = 5;
  private static final int MAX_DAYS_APART = 7;
  private static final int LEAST_DATES = 8;

  /**
   * A series, without its missing values.
   *
   * @param looksAhead whether a date may take a later value, as it does the rates in a fit
   */
  record Explanatory(String name, NavigableMap<LocalDate, Double> values, boolean looksAhead) {
    static Explanatory of(String name, List<LocalDate> dates, IntToDoubleFunction value) {
      NavigableMap<LocalDate, Double> values = new TreeMap<>();
      for (int date = 0; date < dates.size(); date++) {
        if (Double.isFinite(value.applyAsDouble(date))) {
          values.put(dates.get(date), value.applyAsDouble(date));
        }
      }
      return new Explanatory(name, values, false);
    }

    /** The column of a panel whose maturity is nearest to five years. */
    static Explanatory fiveYears(String name, Quotes quotes) {
      int column = nearestFiveYears(quotes);
      return new Explanatory(
          name, of(name, quotes.dates(), date -> quotes.value(date, column)).values(), true);
    }
  }

  private record Pair(String of, String on, StraightLine line) {}

  private final double modelCorrelation;
  private final List<Pair> pairs = new ArrayList<>();

  /** Regresses a firm that was fitted to CDS. Among the others, the name "rate" is the paper's. */
  Comovement(Fit firm, double recovery, List<Explanatory> others) {
    modelCorrelation = instantaneousCorrelation(firm.model());
    Quotes quotes = firm.quotes();
    Explanatory spread = Explanatory.fiveYears("spread", quotes);
    RiskPremium split =
        RiskPremium.of(
            firm.model(), List.of(Cds.of(years(quotes, nearestFiveYears(quotes)), 0, recovery)));
    double[] premia = new double[quotes.dates().size()];
    Arrays.setAll(
        premia,
        date ->
            split
                .at(
                    IntStream.range(0, firm.model().factors().size())
                        .mapToDouble(i -> firm.filtered(date, i))
                        .toArray())
                .get(0)
                .premium());
    Explanatory premium = Explanatory.of("premium", quotes.dates(), date -> premia[date]);
    for (Explanatory other : others) {
      regress(spread, other);
      regress(premium, other);
    }
    regress(premium, spread);
  }

  /** Over a minute, the correlation of the levels is that of the shocks. */
  private static double instantaneousCorrelation(FactorModel model) {
    try {
      return Moments.at(model, ProbabilityMeasure.REAL_WORLD, 2e-6)
          .correlation(model.rate(), model.hazard());
    } catch (IllegalArgumentException noVariance) {
      return Double.NaN;
    }
  }

  private static int nearestFiveYears(Quotes quotes) {
    return IntStream.range(0, quotes.columns().size())
        .boxed()
        .min(Comparator.comparingDouble(k -> Math.abs(years(quotes, k) - FIVE_YEARS)))
        .orElseThrow();
  }

  private static double years(Quotes quotes, int column) {
    return Cell.ofOption("the column", quotes.columns().get(column)).tenor();
  }

  private void regress(Explanatory of, Explanatory on) {
    StraightLine line = new StraightLine();
    of.values()
        .forEach(
            (date, value) -> {
              LocalDate last = date.plusDays(on.looksAhead() ? MAX_DAYS_APART : 0);
              on
                  .values()
                  .subMap(date.minusDays(MAX_DAYS_APART), true, last, true)
                  .entrySet()
                  .stream()
                  .min(
                      Comparator.comparingLong(
                          entry -> Math.abs(entry.getKey().toEpochDay() - date.toEpochDay())))
                  .ifPresent(nearest -> line.add(nearest.getValue(), value));
            });
    pairs.add(new Pair(of.name(), on.name(), line));
  }

  /** Returns the names of the series that share too few dates with the firm. */
  List<String> unmatched() {
    return pairs.stream()
        .filter(pair -> pair.line().count() < LEAST_DATES)
        .map(Pair::on)
        .distinct()
        .toList();
  }

  private List<Pair> matched() {
    return pairs.stream().filter(pair -> pair.line().count() >= LEAST_DATES).toList();
  }

  double modelCorrelation() {
    return modelCorrelation;
  }

  double correlation(String of, String on) {
    return matched().stream()
        .filter(pair -> pair.of().equals(of) && pair.on().equals(on))
        .mapToDouble(pair -> pair.line().correlation())
        .findFirst()
        .orElse(Double.NaN);
  }

  void addTo(JsonObject summary) {
    List<JsonObject> rows = new ArrayList<>();
    for (Pair pair : matched()) {
      rows.add(
          new JsonObject()
              .put("of", pair.of())
              .put("on", pair.on())
              .put("dates", pair.line().count())
              .put("correlation", pair.line().correlation())
              .put("slope", pair.line().slope())
              .put("intercept", pair.line().intercept())
              .put("r_squared", pair.line().rSquared()));
    }
    summary.put("rate_hazard_correlation", modelCorrelation).put("regressions", rows);
  }

  void addTo(Page page) {
    TextTable table =
        TextTable.of(
            "Series", "Regressed on", "Dates", "Correlation", "Slope", "Intercept", "R squared");
    for (Pair pair : matched()) {
      StraightLine line = pair.line();
      table.row(
          pair.of(),
          pair.on(),
          line.count(),
          Digits.fixed(line.correlation(), 3),
          line.slope(),
          line.intercept(),
          Digits.fixed(line.rSquared(), 3));
    }
    page.section("Co-movement")
        .paragraph(
            "The spread, its default risk premium and the rate are decimals, at the maturity nearest to five years. Levels that persist can be correlated by chance.")
        .table(table);
  }

  /** Adds Table 7 itself, and the line of the paper's Figure 3 through its first two columns. */
  static void addTo(Page page, Map<String, Comovement> firms) {
    TextTable table =
        TextTable.of(
            "Firm",
            "Rate and hazard, in the model",
            "Spread and rate",
            "Premium and rate",
            "Premium and spread");
    StraightLine across = new StraightLine();
    firms.forEach(
        (name, firm) -> {
          double empirical = firm.correlation("spread", "rate");
          table.row(
              name,
              Digits.fixed(firm.modelCorrelation(), 3),
              Digits.fixed(empirical, 3),
              Digits.fixed(firm.correlation("premium", "rate"), 3),
              Digits.fixed(firm.correlation("premium", "spread"), 3));
          if (Double.isFinite(empirical + firm.modelCorrelation())) {
            across.add(firm.modelCorrelation(), empirical);
          }
        });
    page.section("Correlations").table(table);
    if (across.count() > 2) {
      page.paragraph(
          "Across the firms, the correlation of spread and rate has a slope of "
              + Digits.fixed(across.slope(), 2)
              + " on the model's, with an R squared of "
              + Digits.fixed(across.rSquared(), 2)
              + ".");
    }
  }
}
