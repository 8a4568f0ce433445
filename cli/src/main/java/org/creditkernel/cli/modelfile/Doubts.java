package org.creditkernel.cli.modelfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.estimation.calibration.Doubt;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;

/**
 * The doubts that travel with a fitted model. They are kept under {@code description}, which every
 * reader of format 1 passes over, and which may hold anything else.
 */
public final class Doubts {
  /** Within this ratio of the Feller bound, a term 1/x has a mean over ten times 1/theta. */
  private static final double NEAR_FELLER = 1.1;

  private final String file;
  private final FactorModel model;
  private final List<Doubt> all = new ArrayList<>();

  /** That of the CDS to which the hazard was fitted, or NaN. */
  private final double recovery;

  Doubts(String file, Json root, FactorModel model) {
    this.file = file;
    this.model = model;
    Optional<Json> about = root.find("description").filter(Json::isObject);
    recovery =
        about
            .flatMap(facts -> facts.find("fitted_recovery"))
            .filter(value -> !value.isObject() && !value.isArray() && value.cell().isNumber())
            .map(Json::number)
            .orElse(Double.NaN);
    Optional<Json> list = about.flatMap(facts -> facts.find("doubts")).filter(Json::isArray);
    for (Json entry : list.map(Json::elements).orElse(List.of())) {
      if (entry.isObject() && entry.has("reason") && entry.has("factor") && entry.has("affects")) {
        all.add(
            new Doubt(
                entry.get("factor").cell().text(),
                entry.get("affects").cell().text().equals("prices"),
                entry.get("reason").cell().text()));
      }
    }
  }

  /** Returns a model's JSON with these doubts added, and its CDS's recovery unless that is NaN. */
  public static JsonObject attach(JsonObject model, List<Doubt> doubts, double recovery) {
    List<JsonObject> entries = new ArrayList<>();
    for (Doubt doubt : doubts) {
      entries.add(
          new JsonObject()
              .put("factor", doubt.factor())
              .put("affects", doubt.entersPrices() ? "prices" : "real-world")
              .put("reason", doubt.reason()));
    }
    JsonObject about = new JsonObject().put("doubts", entries);
    if (!Double.isNaN(recovery)) {
      about.put("fitted_recovery", recovery);
    }
    return doubts.isEmpty() && Double.isNaN(recovery) ? model : model.put("description", about);
  }

  /** Returns the doubts as they were read. */
  public List<Doubt> all() {
    return List.copyOf(all);
  }

  void warnOfPrices(Terminal terminal) {
    warn(terminal, "figures from this model are in doubt", Doubt::entersPrices);
  }

  /** Warns of what the factors' future values rest on, beyond what prices do. */
  public void warnOfForecasts(Terminal terminal, ProbabilityMeasure measure) {
    boolean real = measure == ProbabilityMeasure.REAL_WORLD;
    warn(terminal, "real-world figures are in doubt", doubt -> real && !doubt.entersPrices());
    for (int i = 0; i < model.factors().size(); i++) {
      Factor x = model.factors().get(i);
      double ratio =
          2 * (real ? x.kappa() * x.theta() : x.pricingDrift()) / (x.sigma() * x.sigma());
      if (model.lowest(i) > 0 && ratio > 1 && ratio < NEAR_FELLER) {
        terminal.warn(
            "%s: %s is within %s%% of the Feller bound, where the mean of 1/%s becomes infinite, so that mean is huge and hangs on the last digits of the parameters"
                .formatted(file, x.name(), Digits.significant(100 * (ratio - 1), 2), x.name()));
      }
    }
  }

  /** Warns of what the prices of risk of the factors outside the rate rest on. */
  public void warnOfPremia(Terminal terminal) {
    warn(
        terminal,
        "the premium is in doubt",
        doubt -> !doubt.entersPrices() && !RateFactors.isInRate(model, doubt.factor()));
  }

  /** Warns if CDS are about to be priced at another recovery than the one that was fitted. */
  public void warnOfRecovery(Terminal terminal, double used) {
    if (!Double.isNaN(recovery) && used != recovery) {
      terminal.warn(
          "%s was fitted to CDS that recover %s, and these recover %s; for the fitted spreads, pass --recovery %s"
              .formatted(file, recovery, used, recovery));
    }
  }

  private void warn(Terminal terminal, String lead, Predicate<Doubt> matters) {
    List<String> reasons = all.stream().filter(matters).map(Doubt::reason).distinct().toList();
    if (!reasons.isEmpty()) {
      terminal.warn(
          file + ": " + lead + ", since in its calibration " + String.join("; and ", reasons));
    }
  }
}
