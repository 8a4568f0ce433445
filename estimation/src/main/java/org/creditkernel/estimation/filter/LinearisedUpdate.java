package org.creditkernel.estimation.filter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Kalman update on the tangent of the measurement, moved until it touches at the most probable
 * state. That state minimises the cost |u|² + Σ weight·(quote − value)².
 *
 * <p>Plain Gauss-Newton oscillates where errors are large and the measurement is curved, as it is
 * for an inverse or a square near zero. So steps take their length from the last two (Barzilai and
 * Borwein, 1988), and a long step that raises the cost is cut back.
 */
final class LinearisedUpdate extends Update {
  static final int MAX_ITERATIONS = 60;

  /** A step shorter than this, squared and in standard deviations, is taken on trust. */
  private static final double SHORT_STEP = 1e-3;

  private final int iterations;
  private final double tolerance;
  private final @Nullable Track near;
  private final Regression regression;
  private final double[] row;
  private final double[] u;
  private final double[] target;
  private final double[] direction;
  private final double[] lastDirection;
  private final double[] step;

  LinearisedUpdate(
      Belief belief,
      Measurement measurement,
      double[] weights,
      Track track,
      int iterations,
      double tolerance,
      @Nullable Track near) {
    super(belief, measurement, weights, track);
    this.iterations = iterations;
    this.tolerance = tolerance;
    this.near = near;
    regression = new Regression(size);
    row = new double[size];
    u = new double[size];
    target = new double[size];
    direction = new double[size];
    lastDirection = new double[size];
    step = new double[size];
  }

  @Override
  void apply(int date, double[] quotes) {
    if (near == null || iterations == 1) {
      Arrays.fill(u, 0);
    } else {
      belief.standardise(near.tangentPoints, date * size, u);
    }
    seekMode(date, quotes);
    System.arraycopy(state, 0, track.tangentPoints, date * size, size);
    belief.locate(target, belief.mean);
    regression.shrink(belief.root, size);
  }

  private void seekMode(int date, double[] quotes) {
    double lastCost = Double.POSITIVE_INFINITY;
    double stepSquared = 0;
    for (int iteration = 1; ; iteration++) {
      double cost = linearise(date, quotes);
      if (iteration == iterations) {
        track.unsettled += iterations > 1 ? 1 : 0;
        return;
      }
      if (stepSquared > SHORT_STEP && !(cost <= lastCost)) {
        for (int i = 0; i < size; i++) {
          u[i] -= 0.75 * step[i];
          step[i] *= 0.25;
        }
        stepSquared /= 16;
        continue;
      }
      for (int i = 0; i < size; i++) {
        direction[i] = target[i] - u[i];
      }
      double remaining = regression.product(direction, direction);
      if (!(remaining > tolerance * tolerance)) {
        return;
      }
      double length = iteration == 1 || remaining > 1 ? 1 : secantLength();
      for (int i = 0; i < size; i++) {
        step[i] = length * direction[i];
        u[i] += step[i];
        lastDirection[i] = direction[i];
      }
      stepSquared = length * length * remaining;
      lastCost = cost;
    }
  }

  /** The curvature that Gauss-Newton assumes along the last step, over the one that it met. */
  private double secantLength() {
    double met = regression.product(step, lastDirection) - regression.product(step, direction);
    return met > 0 ? Math.min(regression.product(step, step) / met, 10) : 2;
  }

  /** Regresses on the tangent at u, sets the target to the result, and returns the cost of u. */
  private double linearise(int date, double[] quotes) {
    belief.locate(u, state);
    measure(date);
    regression.reset();
    double[] root = belief.root;
    double cost = 0;
    for (int i = 0; i < size; i++) {
      cost += u[i] * u[i];
    }
    for (int k = 0; k < quotes.length; k++) {
      if (Double.isNaN(quotes[k])) {
        continue;
      }
      double error = quotes[k] - values[k];
      cost += weights[k] * error * error;
      for (int j = 0; j < size; j++) {
        double slope = 0;
        for (int i = j; i < size; i++) {
          slope += jacobian[k * size + i] * root[i * size + j];
        }
        row[j] = slope;
        error += slope * u[j];
      }
      regression.observe(row, error, weights[k]);
      recordInnovation(date, k, regression);
    }
    regression.mean(target);
    return cost;
  }
}
