package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.creditkernel.estimation.calibration.FittedParameter.Status;
import org.creditkernel.estimation.calibration.Parameter.Role;
import org.creditkernel.estimation.internal.Information;

/** Standard errors by White's (1982) sandwich, and what a user must be told about them. */
final class Inference {

  /** Next to no ridge, to keep a singular information matrix invertible. */
  private static final double FAINT = 1e-9;

  /**
   * A prior with a standard deviation of two large moves, such as a factor of e². A parameter is
   * unidentified if so vague a prior would halve its variance.
   */
  private static final double VAGUE = 0.25;

  final List<FittedParameter> estimates = new ArrayList<>();

  /** The pricing speed and the pricing drift of each factor. */
  final List<FittedParameter> pricing = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();
  final List<Doubt> doubts = new ArrayList<>();
  private final Coordinates coordinates;
  private final double[] gradient;
  private final boolean[] bound;
  private final Information bread;
  private final Information withPrior;
  private final double[][] meat;

  Inference(Ascent ascent) {
    coordinates = ascent.likelihood().coordinates;
    LikelihoodScore score = ascent.best().score();
    gradient = score.gradient;
    double[] values = ascent.best().trial().values;
    bound = ascent.blocked();
    bread = Curvature.withRidge(score.information, bound, FAINT);
    withPrior = Curvature.withRidge(score.information, bound, VAGUE);
    // One date's score is 0 at the top, so it cannot show its own variance.
    meat = ascent.likelihood().sample.dates() == 1 ? score.information : score.variance();
    double[][] slopes = slopes(coordinates, ascent.best().trial().point, values);
    for (int p = 0; p < values.length; p++) {
      estimates.add(
          estimate(
              coordinates.parameters.get(p).name(), values[p], slopes[p], coordinates.axisOf[p]));
    }
    for (int p = 0; p < values.length; p++) {
      judge(coordinates.parameters.get(p), estimates.get(p), coordinates.axisOf[p]);
      if (coordinates.parameters.get(p).role() == Role.KAPPA) {
        addPricing(p, values, slopes);
      }
    }
    List<String> unidentified =
        estimates.stream()
            .filter(e -> e.status() == Status.UNIDENTIFIED)
            .map(FittedParameter::name)
            .toList();
    if (!unidentified.isEmpty()) {
      warnings.add(
          "these quotes cannot identify "
              + String.join(", ", unidentified)
              + ": very different values fit about as well; hold some fixed, or add quotes");
    }
  }

  private FittedParameter estimate(String name, double value, double[] slopes, int axis) {
    Status status = Status.ESTIMATED;
    if (axis < 0) {
      status = Status.HELD;
    } else if (bound[axis]) {
      status = Status.ON_BOUND;
    } else if (bread.variance(slopes) > 2 * withPrior.variance(slopes)) {
      status = Status.UNIDENTIFIED;
    }
    return new FittedParameter(
        name,
        value,
        status == Status.ESTIMATED ? deviation(meat, bread.solve(slopes)) : Double.NaN,
        status);
  }

  /** Adds kappa + lambda and kappa·theta − lambda0, for the factor whose kappa is at p. */
  private void addPricing(int p, double[] values, double[][] slopes) {
    double[] speed = new double[gradient.length];
    double[] drift = new double[gradient.length];
    for (int i = 0; i < speed.length; i++) {
      speed[i] = slopes[p][i] + slopes[p + 3][i];
      drift[i] = slopes[p][i] * values[p + 1] + values[p] * slopes[p + 1][i] - slopes[p + 4][i];
    }
    String factor = coordinates.parameters.get(p).key();
    for (FittedParameter derived :
        List.of(
            estimate(
                factor + ".pricing_speed", values[p] + values[p + 3], speed, firstAxis(p + 3, p)),
            estimate(
                factor + ".pricing_drift",
                values[p] * values[p + 1] - values[p + 4],
                drift,
                firstAxis(p + 4, p + 1, p)))) {
      pricing.add(derived);
      if (derived.status() == Status.UNIDENTIFIED) {
        doubts.add(new Doubt(factor, true, "the quotes could not identify " + derived.name()));
      }
    }
  }

  private int firstAxis(int... parameters) {
    return Arrays.stream(parameters)
        .map(p -> coordinates.axisOf[p])
        .filter(axis -> axis >= 0)
        .findFirst()
        .orElse(-1);
  }

  private void judge(Parameter parameter, FittedParameter estimate, int axis) {
    String factor = parameter.isOfFactor() ? parameter.key() : "";
    boolean ofModel = parameter.role() != Role.NOISE;
    if (estimate.status() == Status.ON_BOUND) {
      SearchAxis along = coordinates.axes.get(axis);
      String warning = describeBound(along, gradient[axis] < 0);
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
      if (ofModel) {
        doubts.add(new Doubt(factor, along.entersPrices(), warning));
      }
    } else if (estimate.status() == Status.UNIDENTIFIED && ofModel) {
      boolean ofDrift = parameter.isOfFactor() && parameter.role() != Role.SIGMA;
      doubts.add(new Doubt(factor, !ofDrift, "the quotes could not identify " + estimate.name()));
    }
  }

  private static String describeBound(SearchAxis axis, boolean lower) {
    if (axis.meaning().startsWith("noise.") && lower) {
      return axis.meaning()
          + " is on its floor of 1 bp: the factors follow those quotes almost exactly";
    }
    return String.format(
        Locale.ROOT,
        "%s is on its %s bound, %.3g%s",
        axis.meaning(),
        lower ? "lower" : "upper",
        lower ? axis.least() : axis.most(),
        lower && axis.meaning().contains("sigma^2/2")
            ? ", where the Feller condition only just holds"
            : "");
  }

  /** The derivative of each parameter along each axis. */
  private static double[][] slopes(Coordinates coordinates, double[] point, double[] values) {
    double[][] slopes = new double[values.length][point.length];
    for (int axis = 0; axis < point.length; axis++) {
      double step = coordinates.differenceStep(point, axis);
      double[] moved = point.clone();
      moved[axis] += step;
      double[] others = coordinates.values(moved);
      for (int p = 0; p < values.length; p++) {
        slopes[p][axis] = (others[p] - values[p]) / step;
      }
    }
    return slopes;
  }

  private static double deviation(double[][] variance, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * LikelihoodScore.dot(variance[i], weights, 0);
    }
    return Math.sqrt(Math.max(sum, 0));
  }
}
