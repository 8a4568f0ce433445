package org.creditkernel.pricing.pde;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.pricing.pde.PdeClaim.StatePeriod;

/**
 * One step back in time of the pricing equation on a grid.
 *
 * <p>In x it takes three-point differences. At the ends it drops the second derivative and takes a
 * one-sided first, which is the equation itself where the volatility vanishes. In t it takes
 * Alexander's (1977) two-stage implicit Runge-Kutta rule, with the coefficients at the middle of
 * the step. That is of second order and L-stable, so kinks and stiff intensities do not ring, and
 * both stages share one matrix, which is factorised again only when a coefficient has changed.
 */
final class Stepper {
  private static final double GAMMA = 1 - Math.sqrt(0.5);

  /**
   * Values grow as exp(−k·t) under a negative r + h = k, and the rule has a pole at −k·Δt = 1/γ.
   */
  private static final double MAX_GROWTH = 1;

  private final PdeCoefficients coefficients;
  private final Grid grid;
  private final int ratings;
  private final double loss;
  private final double[] drifts;
  private final double[] volatilities;
  private final double[] rates;
  private final double[] hazards;
  private final double[] scales;
  private final double[] source;
  private final double[] stage;
  private final BandMatrix matrix;
  private boolean stale = true;
  private double factorisedStep;

  Stepper(PdeCoefficients coefficients, Grid grid, double loss) {
    this.coefficients = coefficients;
    this.grid = grid;
    this.loss = loss;
    ratings = coefficients.ratings();
    int nodes = grid.intervals() + 1;
    drifts = new double[nodes];
    volatilities = new double[nodes];
    rates = new double[nodes];
    hazards = new double[nodes];
    scales = new double[nodes * ratings];
    source = new double[nodes * ratings];
    stage = new double[nodes * ratings];
    matrix = new BandMatrix(nodes * ratings, 2 * ratings);
  }

  /** Turns the values at middle + step/2 into those at middle − step/2. */
  void step(double middle, double step, List<StatePeriod> periods, double[] values) {
    sample(middle);
    if (stale || step != factorisedStep) {
      factorise(step);
    }
    fillSource(middle, periods);
    for (int i = 0; i < values.length; i++) {
      source[i] = values[i] + GAMMA * step * source[i];
    }
    System.arraycopy(source, 0, stage, 0, stage.length);
    matrix.solve(stage);
    for (int i = 0; i < values.length; i++) {
      values[i] = source[i] + (1 - GAMMA) / GAMMA * (stage[i] - values[i]);
    }
    matrix.solve(values);
  }

  private void sample(double t) {
    sample("drift", coefficients.drift(), t, drifts);
    sample("volatility", coefficients.volatility(), t, volatilities);
    sample("rate", coefficients.rate(), t, rates);
    sample("hazard", coefficients.hazard(), t, hazards);
    for (int i = 0; coefficients.generator() != null && i < scales.length; i++) {
      double scale = coefficients.scaleAt(i % ratings, t, grid.node(i / ratings));
      stale |= scale != scales[i];
      scales[i] = scale;
    }
  }

  private void sample(String name, StateFunction function, double t, double[] out) {
    for (int j = 0; j < out.length; j++) {
      double value = PdeCoefficients.finite(name, function.at(t, grid.node(j)), t, grid.node(j));
      stale |= value != out[j];
      out[j] = value;
    }
  }

  private double hazard(int node, int rating) {
    return hazards[node]
        + scales[node * ratings + rating] * coefficients.intensity(rating, ratings);
  }

  private void fillSource(double t, List<StatePeriod> periods) {
    Arrays.fill(source, 0);
    for (StatePeriod period : periods) {
      String name = period.atDefault() ? "amount at default" : "flow";
      for (int j = 0; j < drifts.length; j++) {
        double x = grid.node(j);
        for (int rating = 0; rating < ratings; rating++) {
          double amount = PdeCoefficients.finite(name, period.amount().at(rating, t, x), t, x);
          source[j * ratings + rating] += period.atDefault() ? hazard(j, rating) * amount : amount;
        }
      }
    }
  }

  /** Factorises I − γ·Δt·L, where L is the equation's operator. */
  private void factorise(double step) {
    double weight = -GAMMA * step;
    matrix.setIdentity();
    for (int j = 0; j < drifts.length; j++) {
      if (j == 0 || j == grid.intervals()) {
        addEnd(j, j == 0 ? 1 : -1, weight);
      } else {
        addInterior(j, weight);
      }
      for (int rating = 0; rating < ratings; rating++) {
        int row = j * ratings + rating;
        double killing = rates[j] + loss * hazard(j, rating);
        if (-killing * step > MAX_GROWTH) {
          throw new IllegalArgumentException(
              "rate plus hazard is %s at x = %s, too negative for the time step; take more steps or a narrower grid"
                  .formatted((float) killing, (float) grid.node(j)));
        }
        matrix.add(row, row, -weight * killing);
        for (int to = 0; to < ratings; to++) {
          if (to != rating) {
            addExchange(
                row, j * ratings + to, weight * scales[row] * coefficients.intensity(rating, to));
          }
        }
      }
    }
    matrix.factorise();
    stale = false;
    factorisedStep = step;
  }

  private void addInterior(int j, double weight) {
    double below = grid.node(j) - grid.node(j - 1);
    double above = grid.node(j + 1) - grid.node(j);
    double variance = volatilities[j] * volatilities[j];
    addMove(j, j - 1, weight * (variance - drifts[j] * above) / (below * (below + above)));
    addMove(j, j + 1, weight * (variance + drifts[j] * below) / (above * (below + above)));
  }

  /** Under an outward drift the slope is that of the last interval, as if the value were linear. */
  private void addEnd(int j, int inward, double weight) {
    double near = grid.node(j + inward) - grid.node(j);
    double far = grid.node(j + 2 * inward) - grid.node(j);
    if (drifts[j] * inward > 0) {
      addMove(j, j + inward, weight * drifts[j] * far / (near * (far - near)));
      addMove(j, j + 2 * inward, -weight * drifts[j] * near / (far * (far - near)));
    } else {
      addMove(j, j + inward, weight * drifts[j] / near);
    }
  }

  private void addMove(int from, int to, double intensity) {
    for (int rating = 0; rating < ratings; rating++) {
      addExchange(from * ratings + rating, to * ratings + rating, intensity);
    }
  }

  /** Adds intensity·(v[column] − v[row]). */
  private void addExchange(int row, int column, double intensity) {
    matrix.add(row, column, intensity);
    matrix.add(row, row, -intensity);
  }
}
