package org.creditkernel.cli.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.cli.text.Words;
import org.creditkernel.estimation.calibration.Checkpoint;
import org.creditkernel.estimation.calibration.FirmFit;
import org.creditkernel.estimation.calibration.Fit;
import org.creditkernel.estimation.calibration.Quotes;
import org.creditkernel.estimation.calibration.WildQuote;

/** The files of one fit. */
final class FitFiles {
  private final Fit fit;
  private final Quotes quotes;
  private final FittedStep step;
  private final Source source;
  private final FitOptions options;

  FitFiles(FittedStep step, FitOptions options) {
    this.step = step;
    this.options = options;
    fit = step.fit();
    source = step.source();
    quotes = fit.quotes();
  }

  void write(
      OutputFolder folder, String title, List<FirmFit> firms, Map<String, Comovement> comovements) {
    new SavedFit(
            fit.model(),
            fit.doubts(),
            Checkpoint.of(fit),
            source.kind(),
            source.terms(),
            step.discount())
        .write(folder);
    folder.text("fit.json", summary(firms).toText());
    folder.text(
        "report.html", new FitReport(step, options).page(title, firms, comovements).toHtml());
    writeStates(folder);
    writeFitted(folder);
  }

  private JsonObject summary(List<FirmFit> firms) {
    JsonObject errors = new JsonObject();
    for (ColumnErrors column : ColumnErrors.of(fit)) {
      errors.put(
          column.name(),
          new JsonObject()
              .put("quotes", column.quotes())
              .put("bias_bp", 1e4 * column.bias())
              .put("rmse_bp", 1e4 * column.rmse())
              .put("rmse_percent_of_mean", column.percentOfMean())
              .put("autocorrelation", column.autocorrelation())
              .put("variance_ratio", column.varianceRatio()));
    }
    List<JsonObject> wild = new ArrayList<>();
    for (WildQuote quote : fit.wildQuotes()) {
      wild.add(
          new JsonObject()
              .put("date", quote.date())
              .put("column", quote.column())
              .put("value", quote.value())
              .put("expected", quote.expected()));
    }
    JsonObject summary =
        JsonObject.document()
            .put("converged", fit.converged())
            .put("log_likelihood", fit.logLikelihood())
            .put("observations", quotes.dates().size())
            .put("mean_rmse_bp", 1e4 * fit.meanRmse())
            .put("first_date", quotes.dates().get(0))
            .put("last_date", quotes.dates().get(quotes.dates().size() - 1))
            .put("quotes", Words.of(source.kind()))
            .put("criterion", Words.of(options.criterion(fit)))
            .put("filter", Words.of(options.filter()))
            .put("parameters", step.appraisal().toJson(fit.estimates()))
            .put("errors", errors)
            .put("wild_quotes", wild)
            .put("warnings", fit.warnings());
    step.appraisal().addTo(summary);
    step.comovement().ifPresent(pairs -> pairs.addTo(summary));
    return firms.isEmpty() ? summary : summary.put("firms", outcomes(firms));
  }

  private static JsonObject outcomes(List<FirmFit> firms) {
    JsonObject outcomes = new JsonObject();
    for (FirmFit firm : firms) {
      JsonObject outcome =
          new JsonObject().put("converged", firm.fit().map(Fit::converged).orElse(false));
      outcomes.put(
          firm.name(),
          firm.fit().isPresent()
              ? outcome.put("mean_rmse_bp", 1e4 * firm.fit().get().meanRmse())
              : outcome.put("failure", firm.failure()));
    }
    return outcomes;
  }

  private void writeStates(OutputFolder folder) {
    List<String> names = fit.model().factorNames();
    List<String> header = new ArrayList<>(List.of("date"));
    for (String name : names) {
      header.addAll(List.of(name, name + "_sd", name + "_smoothed", name + "_smoothed_sd"));
    }
    try (CsvWriter csv = folder.csv("states.csv", header.toArray(new String[0]))) {
      for (int date = 0; date < quotes.dates().size(); date++) {
        csv.text(quotes.dates().get(date).toString());
        for (int i = 0; i < names.size(); i++) {
          csv.number(fit.filtered(date, i));
          if (fit.isFiltered(i)) {
            csv.numbers(
                fit.filteredDeviation(date, i),
                fit.smoothed(date, i),
                fit.smoothedDeviation(date, i));
          } else {
            csv.empty().empty().empty();
          }
        }
        csv.endRow();
      }
    }
  }

  private void writeFitted(OutputFolder folder) {
    List<String> header = new ArrayList<>(List.of("date"));
    header.addAll(quotes.columns());
    try (CsvWriter csv = folder.csv("fitted.csv", header.toArray(new String[0]))) {
      for (int date = 0; date < quotes.dates().size(); date++) {
        csv.text(quotes.dates().get(date).toString());
        for (int k = 0; k < quotes.columns().size(); k++) {
          csv.numberOrEmpty(fit.fitted(date, k));
        }
        csv.endRow();
      }
    }
  }
}
