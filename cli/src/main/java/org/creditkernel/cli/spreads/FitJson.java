package org.creditkernel.cli.spreads;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.spreads.Projections.Crossing;
import org.creditkernel.cli.spreads.Projections.Projection;
import org.creditkernel.estimation.spreads.Band;
import org.creditkernel.estimation.spreads.DickeyFuller;
import org.creditkernel.estimation.spreads.Estimate;
import org.creditkernel.estimation.spreads.Forecast;
import org.creditkernel.estimation.spreads.KernelEstimator.Point;
import org.creditkernel.estimation.spreads.LikelihoodRatio;
import org.creditkernel.estimation.spreads.SpreadFit;
import org.creditkernel.estimation.spreads.Summary;

/** Lays out fit.json. */
final class FitJson {
  private FitJson() {}

  static JsonObject of(
      DatedSpread spread, Fits fits, Projections projections, List<String> warnings) {
    JsonObject json =
        JsonObject.document()
            .put("series", spread.name())
            .put("warnings", warnings)
            .put("summary", summary(spread, fits.summary, fits.dickeyFuller));
    JsonObject nested = new JsonObject();
    for (Model model : fits.models()) {
      (fits.nested.contains(model) ? nested : json).put(model.key(), model(model));
    }
    if (fits.jumps != null) {
      json.put("same_day_jumps", fits.jumps.sameDay().name().toLowerCase(Locale.ROOT));
    }
    return json.put("nested", nested)
        .put("outlook", outlook(projections))
        .put("kernel", kernel(fits));
  }

  private static JsonObject summary(DatedSpread spread, Summary summary, DickeyFuller test) {
    return new JsonObject()
        .put("observations", summary.observations())
        .put("from", spread.first())
        .put("to", spread.last())
        .put("mean", summary.mean())
        .put("sd", summary.sd())
        .put("minimum", summary.minimum())
        .put("maximum", summary.maximum())
        .put("skewness", summary.skewness())
        .put("kurtosis", summary.kurtosis())
        .put("dickey_fuller", test.statistic())
        .put("dickey_fuller_p_value", test.pValue())
        .put(
            "dickey_fuller_critical",
            new JsonObject()
                .put("1%", test.critical1())
                .put("5%", test.critical5())
                .put("10%", test.critical10()));
  }

  private static JsonObject model(Model model) {
    JsonObject json = fit(model.fit());
    LikelihoodRatio test = model.test();
    return test == null
        ? json
        : json.put(
            "likelihood_ratio",
            new JsonObject()
                .put("statistic", test.statistic())
                .put("degrees_of_freedom", test.degreesOfFreedom())
                .put("p_value", test.pValue()));
  }

  private static JsonObject fit(SpreadFit<?> fit) {
    JsonObject json = new JsonObject();
    JsonObject errors = new JsonObject();
    fit.parameters()
        .forEach(
            (name, estimate) -> {
              json.put(name, estimate.value());
              errors.put(name, estimate.standardError());
            });
    return json.put("standard_errors", errors)
        .put("converged", fit.converged())
        .put("log_likelihood", fit.logLikelihood())
        .put("aic", fit.aic())
        .put("half_life", fit.process().halfLife())
        .put("long_run_level", fit.process().longRunLevel());
  }

  private static JsonObject outlook(Projections projections) {
    Questions.Asked asked = projections.asked;
    JsonObject json =
        new JsonObject()
            .put("basis", Projections.BASIS)
            .put("start", asked.start())
            .put("days", asked.days())
            .put("rate", asked.rate())
            .put("paths", asked.paths())
            .put("seed", asked.seed());
    for (Projection projection : projections.each) {
      json.put(
          projection.model().key(),
          new JsonObject()
              .put(
                  "reach",
                  projection.reaches().stream()
                      .map(
                          reach ->
                              new JsonObject()
                                  .put("level", reach.level())
                                  .put("probability", estimate(reach.probability())))
                      .toList())
              .put(
                  "options",
                  projection.options().stream()
                      .map(
                          options ->
                              new JsonObject()
                                  .put("strike", options.strike())
                                  .put("call", estimate(options.call()))
                                  .put("put", estimate(options.put())))
                      .toList())
              .put("forecast", forecast(projection.forecasts())));
    }
    Crossing crossing = projections.crossing;
    return crossing == null
        ? json
        : json.put(
            "crossing",
            new JsonObject()
                .put("series", crossing.name())
                .put("start", crossing.start())
                .put("correlation", crossing.correlation())
                .put("probability", estimate(crossing.probability()))
                .put("ckls", fit(crossing.fit())));
  }

  private static JsonObject forecast(List<Forecast> days) {
    return new JsonObject()
        .put("days", each(days, Forecast::days))
        .put("mean", each(days, day -> day.mean().value()))
        .put("lower_95", each(days, Forecast::lower95))
        .put("lower_50", each(days, Forecast::lower50))
        .put("median", each(days, Forecast::median))
        .put("upper_50", each(days, Forecast::upper50))
        .put("upper_95", each(days, Forecast::upper95));
  }

  private static JsonObject kernel(Fits fits) {
    List<Point> points = fits.kernelPoints;
    return new JsonObject()
        .put("bandwidth", fits.bandwidth)
        .put("level", each(points, Point::level))
        .put("density", bands(each(points, Point::density)))
        .put("drift", bands(each(points, Point::drift)))
        .put("diffusion", bands(each(points, Point::diffusion)))
        .put("second_order_drift", bands(each(points, Point::secondOrderDrift)))
        .put("second_order_diffusion", bands(each(points, Point::secondOrderDiffusion)));
  }

  private static JsonObject bands(List<Band> bands) {
    return new JsonObject()
        .put("value", each(bands, Band::value))
        .put("lower", each(bands, Band::lower))
        .put("upper", each(bands, Band::upper));
  }

  private static JsonObject estimate(Estimate estimate) {
    return new JsonObject()
        .put("value", estimate.value())
        .put("standard_error", estimate.standardError());
  }

  private static <T, R> List<R> each(List<T> items, Function<T, R> part) {
    return items.stream().map(part).toList();
  }
}
