package org.creditkernel.cli.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.report.Page;
import org.creditkernel.cli.report.TextTable;
import org.creditkernel.cli.text.Words;
import org.creditkernel.estimation.calibration.BootstrapIntervals;
import org.creditkernel.estimation.calibration.BootstrapIntervals.ParameterInterval;
import org.creditkernel.estimation.calibration.Diagnostics;
import org.creditkernel.estimation.calibration.Diagnostics.OutOfSample;
import org.creditkernel.estimation.calibration.Fit;
import org.creditkernel.estimation.calibration.FittedParameter;
import org.creditkernel.estimation.calibration.RivalOptimum;
import org.jspecify.annotations.Nullable;

/** How far a fit can be trusted, for fit.json, for the report and for the terminal. */
record Appraisal(
    Fit fit, @Nullable OutOfSample outOfSample, @Nullable BootstrapIntervals bootstrap) {
  private static final double PERSISTENT = 0.5;

  /** Returns a parameter's interval, whose ends are NaN if it has none. */
  ParameterInterval interval(String name) {
    List<ParameterInterval> all = bootstrap == null ? List.of() : bootstrap.intervals();
    return all.stream()
        .filter(interval -> interval.name().equals(name))
        .findFirst()
        .orElse(new ParameterInterval(name, Double.NaN, Double.NaN));
  }

  JsonObject toJson(List<FittedParameter> estimates) {
    JsonObject parameters = new JsonObject();
    for (FittedParameter estimate : estimates) {
      JsonObject one =
          new JsonObject()
              .put("value", estimate.value())
              .put("standard_error", estimate.standardError())
              .put("status", Words.of(estimate.status()));
      if (bootstrap != null) {
        one.put("lower", interval(estimate.name()).lower())
            .put("upper", interval(estimate.name()).upper());
      }
      parameters.put(estimate.name(), one);
    }
    return parameters;
  }

  void addTo(JsonObject summary) {
    Diagnostics diagnostics = Diagnostics.of(fit);
    summary
        .put("pricing_parameters", toJson(fit.pricingEstimates()))
        .put("aic", diagnostics.aic())
        .put("bic", diagnostics.bic())
        .put("error_autocorrelation", autocorrelation())
        .put(
            "rivals",
            fit.rivals().stream()
                .map(
                    rival ->
                        new JsonObject()
                            .put("shortfall", rival.shortfall())
                            .put("anchors", rival.anchors())
                            .put("parameters", rival.parameters()))
                .toList());
    if (outOfSample != null) {
      summary.put(
          "out_of_sample",
          new JsonObject()
              .put("from", outOfSample.from())
              .put("rmse_bp", 1e4 * outOfSample.rmse())
              .put("forecast_rmse_bp", 1e4 * outOfSample.forecastRmse())
              .put("no_change_rmse_bp", 1e4 * outOfSample.noChangeRmse()));
    }
    if (bootstrap != null) {
      summary.put(
          "bootstrap",
          new JsonObject()
              .put("replicas", bootstrap.replicas())
              .put("unconverged", bootstrap.unconverged()));
    }
  }

  void addTo(Page page) {
    Diagnostics diagnostics = Diagnostics.of(fit);
    TextTable table =
        TextTable.of()
            .row("Akaike's criterion (less is better)", Digits.fixed(diagnostics.aic(), 1))
            .row("Schwarz's criterion (less is better)", Digits.fixed(diagnostics.bic(), 1))
            .row(
                "Mean autocorrelation of the errors (the fit assumes 0)",
                Digits.fixed(autocorrelation(), 2));
    if (outOfSample != null) {
      table
          .row(
              "RMSE from " + outOfSample.from() + ", with parameters fitted before then",
              bp(outOfSample.rmse()))
          .row("RMSE of its forecasts, one date ahead", bp(outOfSample.forecastRmse()))
          .row("RMSE of forecasting no change", bp(outOfSample.noChangeRmse()));
    }
    page.section("Diagnostics").table(table);
    if (!fit.rivals().isEmpty()) {
      TextTable rivals = TextTable.of("Log-likelihood lower by", "Columns fitted best");
      fit.rivals()
          .forEach(
              rival ->
                  rivals.row(
                      Digits.fixed(rival.shortfall(), 1), String.join(", ", rival.anchors())));
      page.section("Rival optima")
          .paragraph(
              "The search met these other maxima. One within 2 of the fit is about as likely. Their parameters are in fit.json.")
          .table(rivals);
    }
  }

  /** Returns what the terminal says after the outcome. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (autocorrelation() > PERSISTENT) {
      notes.add(
          "the errors persist, with an autocorrelation of "
              + Digits.fixed(autocorrelation(), 2)
              + ", so standard errors are too small"
              + (bootstrap == null ? "; --intervals 199 allows for that" : ""));
    }
    if (outOfSample != null) {
      notes.add(
          "out of sample, from " + outOfSample.from() + ", the RMSE is " + bp(outOfSample.rmse()));
    }
    if (!fit.rivals().isEmpty()) {
      RivalOptimum next = fit.rivals().get(0);
      notes.add(
          "a rival optimum, which fits "
              + String.join(", ", next.anchors())
              + " best, is lower by "
              + Digits.fixed(next.shortfall(), 1));
    }
    return notes;
  }

  private double autocorrelation() {
    return IntStream.range(0, fit.quotes().columns().size())
        .mapToDouble(Diagnostics.of(fit)::autocorrelation)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private static String bp(double decimal) {
    return Digits.fixed(1e4 * decimal, 1) + " bp";
  }
}
