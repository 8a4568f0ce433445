package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.creditkernel.estimation.calibration.FittedParameter.Status;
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
  final List<String> warnings = new ArrayList<>();

  Inference(Ascent ascent) {
    Coordinates coordinates = ascent.likelihood().coordinates;
    LikelihoodScore score = ascent.best().score();
    double[] point = ascent.best().trial().point;
    double[] values = ascent.best().trial().values;
    boolean[] bound = ascent.blocked();
    Information bread = Curvature.withRidge(score.information, bound, FAINT);
    Information withPrior = Curvature.withRidge(score.information, bound, VAGUE);
    double[][] meat = score.variance();
    double[][] slopes = slopes(coordinates, point, values);
    List<String> unidentified = new ArrayList<>();
    for (int p = 0; p < values.length; p++) {
      String name = coordinates.parameters.get(p).name();
      int axis = coordinates.axisOf[p];
      double[] influence = bread.solve(slopes[p]);
      Status status = Status.ESTIMATED;
      if (axis < 0) {
        status = Status.HELD;
      } else if (bound[axis]) {
        status = Status.ON_BOUND;
        warnOfBound(coordinates.axes.get(axis), score.gradient[axis] < 0);
      } else if (bread.variance(slopes[p]) > 2 * withPrior.variance(slopes[p])) {
        status = Status.UNIDENTIFIED;
        unidentified.add(name);
      }
      estimates.add(
          new FittedParameter(
              name,
              values[p],
              status == Status.ESTIMATED ? deviation(meat, influence) : Double.NaN,
              status));
    }
    if (!unidentified.isEmpty()) {
      warnings.add(
          "these quotes cannot identify "
              + String.join(", ", unidentified)
              + ": very different values fit about as well; hold some fixed, or add quotes");
    }
  }

  private void warnOfBound(SearchAxis axis, boolean lower) {
    String warning =
        axis.meaning().startsWith("noise.") && lower
            ? axis.meaning()
                + " is on its floor of 1 bp: the factors follow those quotes almost exactly"
            : String.format(
                Locale.ROOT,
                "%s is on its %s bound, %.3g",
                axis.meaning(),
                lower ? "lower" : "upper",
                lower ? axis.least() : axis.most());
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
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
