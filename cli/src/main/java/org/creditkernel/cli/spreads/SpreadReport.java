package org.creditkernel.cli.spreads;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.report.Page;
import org.creditkernel.cli.report.TextTable;
import org.creditkernel.cli.spreads.Projections.Crossing;
import org.creditkernel.cli.spreads.Projections.Projection;
import org.creditkernel.cli.spreads.SpreadSource.Spreads;
import org.creditkernel.estimation.spreads.Ckls;
import org.creditkernel.estimation.spreads.DickeyFuller;
import org.creditkernel.estimation.spreads.Estimate;
import org.creditkernel.estimation.spreads.Forecast;
import org.creditkernel.estimation.spreads.JumpProcess.SameDay;
import org.creditkernel.estimation.spreads.LikelihoodRatio;
import org.creditkernel.estimation.spreads.SpreadSeries;
import org.creditkernel.estimation.spreads.Summary;

/** Lays out report.html, in the order of Prigent, Renault and Scaillet's paper. */
final class SpreadReport {
  private static final double YEAR = SpreadSeries.DAYS_PER_YEAR;

  private final Page page;
  private final Fits fits;

  private SpreadReport(Page page, Fits fits) {
    this.page = page;
    this.fits = fits;
  }

  static Page of(Spreads spreads, Fits fits, Projections projections, List<String> warnings) {
    DatedSpread spread = spreads.main();
    Page page = Page.titled("Spread dynamics: " + spread.name());
    page.paragraph(
        spread.series().size()
            + " observations from "
            + spread.first()
            + " to "
            + spread.last()
            + ". Spreads are in percent, and a year has 250 observations. Standard errors are in"
            + " brackets. The methods are those of Prigent, Renault and Scaillet, “An empirical"
            + " investigation into credit spread indices”.");
    warnings.forEach(warning -> page.warning("Warning: " + warning + "."));
    SpreadReport report = new SpreadReport(page, fits);
    report.series(spreads);
    report.kernel();
    report.levelModels();
    if (fits.jumps != null) {
      report.logModels(fits.jumps);
    }
    report.comparison();
    report.outlook(projections);
    return page;
  }

  private void series(Spreads spreads) {
    Summary summary = fits.summary;
    DickeyFuller test = fits.dickeyFuller;
    page.section("The series");
    SpreadCharts.history(spreads).forEach(page::chart);
    page.table(
        TextTable.of("Mean", "Standard deviation", "Minimum", "Maximum", "Skewness", "Kurtosis")
            .caption("Summary statistics")
            .row(
                summary.mean(),
                summary.sd(),
                summary.minimum(),
                summary.maximum(),
                summary.skewness(),
                summary.kurtosis()));
    page.table(
        TextTable.of("Statistic", "1% critical value", "5%", "10%", "p-value", "Unit root")
            .caption("Dickey-Fuller test")
            .row(
                test.statistic(),
                test.critical1(),
                test.critical5(),
                test.critical10(),
                pValue(test.pValue()),
                verdict(test)));
    page.chart(SpreadCharts.relativeChanges(spreads.main()))
        .chart(SpreadCharts.changesByLevel(spreads.main()));
  }

  private static String verdict(DickeyFuller test) {
    if (test.statistic() >= test.critical10()) {
      return "not rejected";
    }
    return "rejected at "
        + (test.statistic() < test.critical1()
            ? "1%"
            : test.statistic() < test.critical5() ? "5%" : "10%");
  }

  private void kernel() {
    page.section("Density, drift and volatility without a model")
        .paragraph(
            "Gaussian kernel of bandwidth "
                + Digits.significant(fits.bandwidth, 3)
                + ". Bands are"
                + " pointwise and leave out the bias of smoothing, which is largest at the ends. The"
                + " density’s band counts the days as independent, so it is too narrow for a persistent series.");
    SpreadCharts.kernel(fits.kernelPoints, fits.cklsFit.process()).forEach(page::chart);
  }

  private void levelModels() {
    page.section("Models of the spread")
        .paragraph(
            "In the CKLS model a day’s change is α + β·S + σ·|S|^γ·ε. Each special case is tested"
                + " against it, and a small p-value rejects the case. Tests and standard errors assume normal"
                + " shocks; for β = 0, rely on the Dickey-Fuller test.");
    List<Model> models = new ArrayList<>(List.of(fits.ckls));
    models.addAll(fits.nested);
    TextTable table =
        TextTable.of("Model", "α", "β", "σ", "γ", "Likelihood ratio", "p-value")
            .caption("CKLS and its special cases, per day");
    models.forEach(model -> table.row(row(model, "alpha", "beta", "sigma", "gamma")));
    page.table(table);
    TextTable exact =
        TextTable.of("Daily law", "α", "β", "σ")
            .caption("Ornstein-Uhlenbeck process, per year")
            .row(row("Exact", fits.exact, 1));
    fits.nested.stream()
        .filter(model -> model.key().equals("vasicek"))
        .forEach(model -> exact.row(row("Euler", model, YEAR)));
    page.table(exact);
  }

  private void logModels(Fits.Jumps jumps) {
    page.section("Models of the log spread")
        .paragraph(
            "The log Y of the spread as a decimal follows dY = α(θ − Y)dt + σ·dW, with λ jumps a"
                + " year, up or down with equal chances. Jumps on the same day "
                + (jumps.sameDay() == SameDay.ALIGNED
                    ? "all go one way"
                    : "are independent, and may cancel")
                + ". Each model is tested against the one below it; the p-value for no jumps is only a guide.");
    page.table(
        TextTable.of(
                "Model", "α", "θ", "σ", "λ", "Jump up", "Jump down", "Likelihood ratio", "p-value")
            .caption("Per year")
            .row(
                row("No jumps", jumps.without(), "alpha", "theta", "sigma", "lambda", "up", "down"))
            .row(
                row(
                    "Symmetric",
                    jumps.symmetric(),
                    "alpha",
                    "theta",
                    "sigma",
                    "lambda",
                    "size",
                    "size"))
            .row(
                row(
                    "Asymmetric",
                    jumps.asymmetric(),
                    "alpha",
                    "theta",
                    "sigma",
                    "lambda",
                    "up",
                    "down")));
  }

  private void comparison() {
    TextTable table =
        TextTable.of(
            "Model",
            "Parameters",
            "Log-likelihood",
            "AIC",
            "Half-life, years",
            "Long-run level, %");
    for (Model model : fits.models()) {
      table.row(
          model.title(),
          model.fit().freeParameters(),
          Digits.fixed(model.fit().logLikelihood(), 1),
          Digits.fixed(model.fit().aic(), 1),
          model.fit().process().halfLife(),
          model.fit().process().longRunLevel());
    }
    page.section("The models side by side")
        .paragraph(
            "Every likelihood is that of the spreads in percent, and the lowest AIC is preferred."
                + " For a model of the log spread, the long-run level is a geometric mean.")
        .table(table);
  }

  private void outlook(Projections projections) {
    Questions.Asked asked = projections.asked;
    page.section("Outlook")
        .paragraph(
            asked.paths()
                + " paths of "
                + asked.days()
                + " trading days, from a spread of "
                + Digits.significant(asked.start(), 4)
                + "%. "
                + Projections.BASIS
                + " Brackets hold the error of the simulation.");
    TextTable forecasts =
        TextTable.of("Model", "Mean", "2.5%", "25%", "Median", "75%", "97.5%")
            .caption("The spread at the horizon, %");
    TextTable reaches =
        TextTable.of("Model", "Level, %", "Probability, %")
            .caption("Reaching a level at a daily close");
    TextTable options =
        TextTable.of("Model", "Strike, %", "Call", "Put")
            .caption(
                "European options, in points of spread, discounted at "
                    + Digits.significant(100 * asked.rate(), 4)
                    + "%");
    for (Projection projection : projections.each) {
      String title = projection.model().title();
      page.chart(SpreadCharts.fan(title, asked.start(), projection.forecasts()));
      Forecast end = projection.forecasts().get(projection.forecasts().size() - 1);
      forecasts.row(
          title,
          cell(end.mean(), 1),
          end.lower95(),
          end.lower50(),
          end.median(),
          end.upper50(),
          end.upper95());
      projection
          .reaches()
          .forEach(
              reach ->
                  reaches.row(title, reach.level(), percent(reach.probability(), asked.paths())));
      projection
          .options()
          .forEach(
              pair -> options.row(title, pair.strike(), cell(pair.call(), 1), cell(pair.put(), 1)));
    }
    page.table(forecasts).table(reaches).table(options);
    Crossing crossing = projections.crossing;
    if (crossing != null) {
      Ckls other = crossing.fit().process();
      page.table(
          TextTable.of(
                  "Other spread",
                  "α",
                  "β",
                  "σ",
                  "γ",
                  "Start, %",
                  "Correlation of shocks",
                  "Probability, %")
              .caption("Crossing another spread, both under CKLS")
              .row(
                  crossing.name(),
                  other.alpha(),
                  other.beta(),
                  other.sigma(),
                  other.gamma(),
                  crossing.start(),
                  crossing.correlation(),
                  percent(crossing.probability(), asked.paths())));
    }
  }

  private static List<Object> row(Model model, String... names) {
    return row(model.title(), model, names);
  }

  /** Returns a model's parameters, and then its test. */
  private static List<Object> row(String title, Model model, String... names) {
    List<Object> cells = new ArrayList<>(List.of(title));
    for (String name : names) {
      Estimate estimate = model.fit().parameters().get(name);
      cells.add(estimate == null ? "" : cell(estimate, 1));
    }
    LikelihoodRatio test = model.test();
    cells.addAll(
        test == null
            ? List.of("", "")
            : List.of(Digits.fixed(test.statistic(), 2), pValue(test.pValue())));
    return cells;
  }

  /** Returns the parameters of a Gaussian model over this many of its own steps. */
  private static List<Object> row(String title, Model model, double steps) {
    return List.of(
        title,
        cell(model.fit().parameter("alpha"), steps),
        cell(model.fit().parameter("beta"), steps),
        cell(model.fit().parameter("sigma"), Math.sqrt(steps)));
  }

  private static String cell(Estimate estimate, double scale) {
    String value = Digits.significant(scale * estimate.value(), 4);
    return Double.isNaN(estimate.standardError())
        ? value
        : value + "\u00a0(" + Digits.significant(scale * estimate.standardError(), 2) + ")";
  }

  /** An event that no path saw has a chance below 3 in that many, with 95% confidence. */
  private static String percent(Estimate probability, int paths) {
    return probability.value() == 0
        ? "< " + Digits.significant(300.0 / paths, 2)
        : cell(probability, 100);
  }

  private static String pValue(double p) {
    return p < 1e-4 ? "< 0.0001" : Digits.fixed(p, 4);
  }
}
