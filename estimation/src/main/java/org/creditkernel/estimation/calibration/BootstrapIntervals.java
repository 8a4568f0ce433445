package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.estimation.calibration.FittedParameter.Status;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * 95% confidence intervals by parametric bootstrap. Histories are drawn from the fitted model, and
 * every step is fitted to each again, so a firm's intervals carry the uncertainty of the rates.
 * Immutable, and the same on any number of cores.
 *
 * <p>An interval is the shortest that holds both the percentile interval and the studentised one
 * (Efron and Tibshirani, 1993). The second undoes the bias of a slow factor's drift, and the first
 * guards against a standard error that is too small by chance. Where lambda0 is held, theta's
 * interval also holds kappa·theta over every kappa in that one's, so it has no end if kappa may be
 * 0.
 *
 * @param intervals one for each parameter that was not held, and then for each of {@link
 *     Fit#pricingEstimates}
 * @param replicas the number of histories that could be fitted
 * @param unconverged how many of those fits stopped short of their maximum; they still count
 */
public record BootstrapIntervals(List<ParameterInterval> intervals, int replicas, int unconverged) {
  /** With fewer replicas, 2.5% of them lie beyond the most extreme one. */
  public static final int MIN_REPLICAS = 39;

  /** The most replicas that may be asked for. */
  public static final int MAX_REPLICAS = 10_000;

  /** Copies the list. */
  public BootstrapIntervals {
    intervals = List.copyOf(intervals);
  }

  /**
   * The interval of one parameter.
   *
   * @param name as in {@link FittedParameter}
   * @param lower the lower end
   * @param upper the upper end, which may be infinite
   */
  public record ParameterInterval(String name, double lower, double upper) {}

  /**
   * {@return the intervals of a fit, computed on all cores}
   *
   * @param fit any step of a calibration to a history
   * @param replicas the number of histories, from 39 to 10,000; 199 is usual
   * @param seed picks the histories
   * @param replicaDone is called, from any thread, once for each history
   * @throws IllegalArgumentException for a number out of range or a fit to one date, or if over a
   *     tenth of the histories cannot be fitted
   */
  public static BootstrapIntervals of(Fit fit, int replicas, long seed, Runnable replicaDone) {
    Checks.between("the number of replicas", replicas, MIN_REPLICAS, MAX_REPLICAS);
    if (fit.quotes().dates().size() == 1) {
      throw new IllegalArgumentException("a bootstrap needs a history, not one date");
    }
    List<Refit> refits =
        IntStream.range(0, replicas)
            .parallel()
            .mapToObj(
                number -> {
                  Optional<Refit> refit = refit(fit, seed, number);
                  replicaDone.run();
                  return refit;
                })
            .flatMap(Optional::stream)
            .toList();
    if (refits.size() < 0.9 * replicas) {
      throw new IllegalArgumentException(
          "only "
              + refits.size()
              + " of "
              + replicas
              + " histories drawn from the fitted model could be fitted; hold its doubtful parameters");
    }
    List<FittedParameter> estimates = joined(fit.estimates(), fit.pricingEstimates());
    List<Parameter> parameters = fit.trial.likelihood().coordinates.parameters;
    List<ParameterInterval> intervals = new ArrayList<>();
    for (int p = 0; p < estimates.size(); p++) {
      int place = p;
      if (estimates.get(p).status() != Status.HELD) {
        ParameterInterval interval =
            interval(
                estimates.get(p),
                refits.stream().map(refit -> refit.estimates().get(place)).toList(),
                p < parameters.size() ? parameters.get(p) : null,
                fit.model());
        boolean tied = p < parameters.size() && isTiedToKappa(parameters, p);
        intervals.add(
            tied
                ? overKappa(
                    interval,
                    estimates.get(p - 1).value() * estimates.get(p).value(),
                    intervals.get(intervals.size() - 1))
                : interval);
      }
    }
    return new BootstrapIntervals(
        intervals,
        refits.size(),
        (int) refits.stream().filter(refit -> !refit.converged()).count());
  }

  /** With lambda0 held, prices fix kappa·theta, so theta is exactly as uncertain as 1/kappa. */
  private static boolean isTiedToKappa(List<Parameter> parameters, int p) {
    return parameters.get(p).role() == Parameter.Role.THETA
        && parameters.get(p - 1).free()
        && !parameters.get(p + 3).free();
  }

  private static ParameterInterval overKappa(
      ParameterInterval theta, double product, ParameterInterval kappa) {
    double near = product / kappa.upper();
    double far = product == 0 ? 0 : product / kappa.lower();
    return new ParameterInterval(
        theta.name(),
        Math.min(theta.lower(), Math.min(near, far)),
        Math.max(theta.upper(), Math.max(near, far)));
  }

  private record Refit(List<FittedParameter> estimates, boolean converged) {}

  private static Optional<Refit> refit(Fit fit, long seed, int number) {
    try {
      return new Replica(fit, seed, number)
          .refit(fit)
          .map(
              ascent -> {
                Inference inference = new Inference(ascent);
                return new Refit(
                    joined(inference.estimates, inference.pricing), ascent.hasConverged());
              });
    } catch (IllegalArgumentException noPrices) {
      return Optional.empty();
    }
  }

  private static List<FittedParameter> joined(
      List<FittedParameter> first, List<FittedParameter> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static ParameterInterval interval(
      FittedParameter estimate,
      List<FittedParameter> draws,
      @Nullable Parameter parameter,
      FactorModel model) {
    Parameter.Role role = parameter == null ? Parameter.Role.RATE : parameter.role();
    boolean positive =
        switch (role) {
          case KAPPA, SIGMA, NOISE -> true;
          case THETA ->
              parameter != null
                  && model.factors().get(parameter.first()).process() != Diffusion.VASICEK;
          default -> false;
        };
    // Kappa's bias is nearly additive; the other positive parameters err in proportion.
    boolean logarithm = positive && role != Parameter.Role.KAPPA && estimate.value() > 0;
    double[] values = draws.stream().mapToDouble(FittedParameter::value).sorted().toArray();
    double[] reflected =
        draws.stream().mapToDouble(draw -> reflect(estimate, draw, logarithm)).sorted().toArray();
    int tail = Math.max((draws.size() + 1) / 40 - 1, 0);
    double lower = Math.min(values[tail], reflected[tail]);
    double upper = Math.max(values[values.length - 1 - tail], reflected[values.length - 1 - tail]);
    double limit = role == Parameter.Role.CORRELATION ? 1 : Double.POSITIVE_INFINITY;
    return new ParameterInterval(
        estimate.name(), Math.max(lower, positive ? 0 : -limit), Math.min(upper, limit));
  }

  /** The truth, if the estimate erred by as many standard errors as this draw did. */
  private static double reflect(FittedParameter estimate, FittedParameter draw, boolean logarithm) {
    double scale = estimate.standardError() / draw.standardError();
    scale *= logarithm ? draw.value() / estimate.value() : 1;
    scale = Double.isFinite(scale) ? scale : 1;
    return logarithm
        ? estimate.value() * StrictMath.pow(estimate.value() / draw.value(), scale)
        : estimate.value() - scale * (draw.value() - estimate.value());
  }
}
