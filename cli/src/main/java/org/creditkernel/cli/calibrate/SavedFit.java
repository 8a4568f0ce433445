package org.creditkernel.cli.calibrate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.modelfile.Doubts;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.cli.text.Words;
import org.creditkernel.estimation.calibration.Checkpoint;
import org.creditkernel.estimation.calibration.Doubt;
import org.creditkernel.estimation.calibration.LiveModel;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * The two files from which {@code update} goes on: model.json, and the filter's state in
 * filter.json.
 *
 * @param terms the recovery of CDS, or the payments a year of swaps, or else 0
 * @param discount the curve that stands in for the rate, if there is one
 */
record SavedFit(
    FactorModel model,
    List<Doubt> doubts,
    Checkpoint checkpoint,
    Source.PanelKind kind,
    double terms,
    @Nullable DiscountCurve discount) {

  static SavedFit read(Inputs inputs, Path folder) {
    if (!Files.isRegularFile(folder.resolve("filter.json"))) {
      throw new IllegalArgumentException(
          folder
              + " has no filter.json; name a folder that calibrate or update wrote, or calibrate again");
    }
    Json json = inputs.json(folder.resolve("filter.json"));
    if (json.get("format").number() != 1) {
      throw json.error("is not of a format that this version reads; it reads format 1");
    }
    ModelFile file = ModelFile.read(inputs, folder.resolve("model.json"));
    LocalDate date = json.get("date").cell().date();
    Filter filter = json.get("filter").cell().word(Filter.class);
    List<Double> covariance = Arrays.stream(json.get("covariance").numbers()).boxed().toList();
    Map<String, Double> sizes = numbers(json.get("sizes"));
    Map<String, Double> noise = numbers(json.get("noise"));
    DiscountCurve discount =
        file.model() instanceof ShiftedModel shifted ? shifted.discount().orElse(null) : null;
    return new SavedFit(
        discount == null || file.hasHazardCurve() ? file.factorModel() : file.core(),
        file.doubts().all(),
        MarketTerms.at(json.place(), () -> new Checkpoint(date, filter, sizes, covariance, noise)),
        json.get("quotes").cell().word(Source.PanelKind.class),
        json.get("terms").number(),
        discount);
  }

  private static Map<String, Double> numbers(Json object) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    object.members().forEach((name, value) -> numbers.put(name, value.number()));
    return numbers;
  }

  SavedFit after(LiveModel live) {
    return new SavedFit(live.model(), doubts, live.checkpoint(), kind, terms, discount);
  }

  void write(OutputFolder folder) {
    JsonObject json = ModelFile.toJson(model);
    if (discount != null) {
      json.put("curves", Map.of("discount", "discount.csv"));
      writeCurve(folder, discount);
    }
    double recovery = kind == Source.PanelKind.CDS_SPREADS ? terms : Double.NaN;
    folder.text("model.json", Doubts.attach(json, doubts, recovery).toText());
    folder.text(
        "filter.json",
        JsonObject.document()
            .put("date", checkpoint.date())
            .put("quotes", Words.of(kind))
            .put("terms", terms)
            .put("filter", Words.of(checkpoint.filter()))
            .put("sizes", checkpoint.sizes())
            .put("covariance", checkpoint.covariance())
            .put("noise", checkpoint.noise())
            .toText());
  }

  private static void writeCurve(OutputFolder folder, DiscountCurve curve) {
    double[] times = curve.times();
    double[] forwards = curve.forwardRates();
    try (CsvWriter csv = folder.csv("discount.csv", "tenor", "forward_rate (%)")) {
      for (int i = 0; i < times.length; i++) {
        csv.numbers(times[i], 100 * forwards[i]).endRow();
      }
    }
  }
}
