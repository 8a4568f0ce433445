package org.creditkernel.cli.calibrate;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.creditkernel.cli.report.Chart;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.report.Page;
import org.creditkernel.cli.report.TextTable;
import org.creditkernel.cli.text.Words;
import org.creditkernel.estimation.calibration.Criterion;
import org.creditkernel.estimation.calibration.FirmFit;
import org.creditkernel.estimation.calibration.Fit;
import org.creditkernel.estimation.calibration.FittedParameter;
import org.creditkernel.estimation.calibration.Quotes;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;

/** The page that shows one fit. */
final class FitReport {
  private static final double BAND = 1.96;
  private static final int MAX_WARNINGS = 20;

  private final FittedStep step;
  private final Fit fit;
  private final Quotes quotes;
  private final Source source;
  private final FitOptions options;
  private final double[] days;

  FitReport(FittedStep step, FitOptions options) {
    this.step = step;
    fit = step.fit();
    source = step.source();
    this.options = options;
    quotes = fit.quotes();
    days = Chart.days(quotes.dates());
  }

  Page page(String title, List<FirmFit> firms, Map<String, Comovement> comovements) {
    Page page =
        Page.titled(title + (fit.model().name().isEmpty() ? "" : ": " + fit.model().name()));
    page.table(facts());
    List<String> warnings = fit.warnings();
    for (String warning : warnings.subList(0, Math.min(warnings.size(), MAX_WARNINGS))) {
      page.warning((warning.startsWith("the") ? "T" + warning.substring(1) : warning) + ".");
    }
    if (warnings.size() > MAX_WARNINGS) {
      page.warning("The other " + (warnings.size() - MAX_WARNINGS) + " warnings are in fit.json.");
    }
    if (!firms.isEmpty()) {
      page.section("Firms")
          .paragraph("Each firm has its own report, in the folder of its name.")
          .table(firms(firms));
    }
    if (!comovements.isEmpty()) {
      Comovement.addTo(page, comovements);
    }
    page.section("Parameters")
        .table(parameters(fit.estimates()))
        .paragraph(
            "Prices depend on a factor's drift only through its pricing speed, kappa + lambda, and its pricing drift, kappa*theta - lambda0.")
        .table(parameters(fit.pricingEstimates()));
    step.appraisal().addTo(page);
    step.comovement().ifPresent(pairs -> pairs.addTo(page));
    page.section("Filtered factors");
    for (int i = 0; i < fit.model().factors().size(); i++) {
      if (fit.isFiltered(i)) {
        page.chart(factor(i));
      }
    }
    page.chart(intensity());
    errors(page);
    page.section("Fitted against observed");
    for (int k = 0; k < quotes.columns().size(); k++) {
      page.chart(column(k));
    }
    return page;
  }

  private TextTable facts() {
    List<LocalDate> dates = quotes.dates();
    String criterion =
        options.criterion(fit) == Criterion.LIKELIHOOD
            ? "quasi-maximum likelihood"
            : "least squares";
    return TextTable.of()
        .row("Outcome", fit.converged() ? "converged" : "NOT CONVERGED")
        .row("Quotes", source.kind().words + " in " + source.file())
        .row(
            "Dates", dates.size() + ", from " + dates.get(0) + " to " + dates.get(dates.size() - 1))
        .row("Method", criterion + ", " + Words.of(options.filter()) + " filter")
        .row("Log-likelihood", Digits.fixed(fit.logLikelihood(), 1))
        .row("Mean RMSE", Digits.fixed(1e4 * fit.meanRmse(), 1) + " bp");
  }

  private static TextTable firms(List<FirmFit> firms) {
    TextTable table = TextTable.of("Firm", "Dates", "Mean RMSE (bp)", "Outcome");
    for (FirmFit firm : firms) {
      firm.fit()
          .ifPresentOrElse(
              own ->
                  table.row(
                      firm.name(),
                      own.quotes().dates().size(),
                      Digits.fixed(1e4 * own.meanRmse(), 1),
                      own.converged() ? "converged" : "NOT CONVERGED"),
              () -> table.row(firm.name(), Double.NaN, Double.NaN, "failed: " + firm.failure()));
    }
    return table;
  }

  private TextTable parameters(List<FittedParameter> estimates) {
    int width = options.wantsIntervals() ? 6 : 4;
    TextTable table =
        TextTable.of(
            List.of("Parameter", "Value", "Standard error", "Status", "95% interval from", "to")
                .subList(0, width));
    for (FittedParameter estimate : estimates) {
      if (!estimate.name().startsWith("noise.")) {
        var interval = step.appraisal().interval(estimate.name());
        table.row(
            List.<Object>of(
                    estimate.name(),
                    estimate.value(),
                    Digits.significant(estimate.standardError(), 2),
                    status(estimate),
                    interval.lower(),
                    interval.upper())
                .subList(0, width));
      }
    }
    return table;
  }

  private static String status(FittedParameter estimate) {
    return Words.of(estimate.status()).replace("_", " a ");
  }

  private Chart factor(int i) {
    double[] filtered = new double[days.length];

    double[] low = new double[days.length];
    double[] high = new double[days.length];
    for (int date = 0; date < days.length; date++) {
      filtered[date] = fit.filtered(date, i);

      low[date] =
          Math.max(filtered[date] - BAND * fit.filteredDeviation(date, i), fit.model().lowest(i));
      high[date] = filtered[date] + BAND * fit.filteredDeviation(date, i);
    }
    String name = "filtered, with its 95% band";
    return Chart.titled("Factor " + fit.model().factorNames().get(i))
        .dates()
        .band(name, days, low, high)
        .line(name, days, filtered);
  }

  /** The short rate or the hazard at the filtered states. A quadratic term's shift starts at 0. */
  private Chart intensity() {
    FactorModel model = fit.model();
    Loadings weights = quotes.canDefault() ? model.hazardLoadings() : model.rateLoadings();
    double[] percent = new double[days.length];
    for (int date = 0; date < days.length; date++) {
      double sum = weights.constant();
      for (int i = 0; i < model.factors().size(); i++) {
        double x = fit.filtered(date, i);
        sum +=
            weights.direct(i)
                * (model.factors().get(i).process() == Diffusion.QUADRATIC ? x * x : x);
        sum += weights.inverse(i) == 0 ? 0 : weights.inverse(i) / x;
      }
      percent[date] = 100 * sum;
    }
    return Chart.titled(quotes.canDefault() ? "Hazard" : "Short rate")
        .dates()
        .yLabel("percent a year")
        .line("", days, percent)
        .level(0);
  }

  private void errors(Page page) {
    List<ColumnErrors> columns = ColumnErrors.of(fit);
    boolean bonds = source.kind() == Source.PanelKind.BOND_PRICES;
    TextTable table =
        TextTable.of(
            bonds ? "Bond" : "Maturity",
            "Quotes",
            "Bias (bp)",
            "RMSE (bp)",
            "Largest (bp)",
            "RMSE (% of mean)",
            "Variance ratio (%)",
            "Autocorrelation",
            "Noise (bp)",
            "Its standard error",
            "Status");
    double[] rmse = new double[columns.size()];
    double[] bias = new double[columns.size()];
    for (int k = 0; k < rmse.length; k++) {
      ColumnErrors column = columns.get(k);
      FittedParameter noise = fit.estimate("noise." + column.name());
      rmse[k] = 1e4 * column.rmse();
      bias[k] = 1e4 * column.bias();
      table.row(
          column.name(),
          column.quotes(),
          Digits.fixed(bias[k], 1),
          Digits.fixed(rmse[k], 1),
          Digits.fixed(1e4 * column.largest(), 1),
          Digits.fixed(column.percentOfMean(), 2),
          Digits.fixed(100 * column.varianceRatio(), 2),
          Digits.fixed(column.autocorrelation(), 2),
          Digits.fixed(1e4 * noise.value(), 1),
          Digits.fixed(1e4 * noise.standardError(), 1),
          status(noise));
    }
    page.section(bonds ? "Errors by bond" : "Errors by maturity")
        .paragraph("An error is the quote less the model's value at the filtered state.")
        .table(table)
        .chart(
            Chart.titled("Errors")
                .wide()
                .categories(quotes.columns())
                .yLabel("basis points")
                .bars("RMSE", rmse)
                .bars("bias", bias)
                .level(0));
  }

  private Chart column(int k) {
    double[] observed = new double[days.length];
    double[] fitted = new double[days.length];
    for (int date = 0; date < days.length; date++) {
      observed[date] = source.kind().scale * quotes.value(date, k);
      fitted[date] = source.kind().scale * fit.fitted(date, k);
    }
    Chart chart = Chart.titled(quotes.columns().get(k)).dates().yLabel(source.kind().unit);
    return (days.length > 400
            ? chart.line("observed", days, observed)
            : chart.scatter("observed", days, observed))
        .line("fitted", days, fitted);
  }
}
