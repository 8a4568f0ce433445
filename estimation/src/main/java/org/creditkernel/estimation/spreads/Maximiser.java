package org.creditkernel.estimation.spreads;

import java.util.function.ToDoubleFunction;
import org.creditkernel.estimation.internal.Box;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * Climbs a log-likelihood within a box, in coordinates of order 1, by Powell's BOBYQA, and keeps
 * the best point that it has seen. Not thread-safe.
 */
final class Maximiser {
  private static final int MAX_EVALUATIONS = 1500;
  private static final double DIFFERENCE_STEP = 1e-4;

  /** A point is the maximum if Newton's step from it is under this many standard errors. */
  private static final double TOLERANCE = 0.01;

  private final ToDoubleFunction<double[]> function;
  private final Box box;
  private double[] best;
  private double bestValue = Double.NEGATIVE_INFINITY;

  Maximiser(ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
    this.function = function;
    box = new Box(lower, upper);
    best = lower;
  }

  double[] best() {
    return best.clone();
  }

  double bestValue() {
    return bestValue;
  }

  /** Evaluates a point, and keeps it if it is the best so far. */
  double visit(double[] point) {
    double value = function.applyAsDouble(point);
    if (value > bestValue) {
      bestValue = value;
      best = point.clone();
    }
    return value;
  }

  /** Climbs from a start, in steps that shrink from the first radius to the last. */
  void climb(double[] start, double firstRadius, double lastRadius) {

    try {
      new BOBYQAOptimizer((start.length + 1) * (start.length + 2) / 2, firstRadius, lastRadius)
          .optimize(
              new MaxEval(MAX_EVALUATIONS),
              GoalType.MAXIMIZE,
              new ObjectiveFunction(this::visit),
              new InitialGuess(box.clamp(start)),
              new SimpleBounds(box.low, box.high));
    } catch (MathIllegalStateException stalled) {
      // The best point stands, and covariance() judges whether it is a maximum.
      return;
    }
  }

  /** Returns the covariance at the best point, which exists only at a strict, interior maximum. */
  Covariance covariance() {
    int size = best.length;
    double h = DIFFERENCE_STEP;
    double[] gradient = new double[size];
    double[][] information = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (best[i] - h < box.low[i] || best[i] + h > box.high[i]) {
        return Covariance.NONE;
      }
      double above = shifted(i, h, i, 0);
      double below = shifted(i, -h, i, 0);
      gradient[i] = (above - below) / (2 * h);
      information[i][i] = (2 * bestValue - above - below) / (h * h);
      for (int j = 0; j < i; j++) {
        double both = (2 * bestValue - shifted(i, h, j, h) - shifted(i, -h, j, -h)) / (h * h);
        information[i][j] = (both - information[i][i] - information[j][j]) / 2;
        information[j][i] = information[i][j];
      }
    }
    Covariance covariance = Covariance.of(information, new boolean[size]);
    return covariance.standardError(gradient) < TOLERANCE ? covariance : Covariance.NONE;
  }

  private double shifted(int i, double byI, int j, double byJ) {
    double[] point = best.clone();
    point[i] += byI;
    point[j] += byJ;
    return function.applyAsDouble(point);
  }
}
