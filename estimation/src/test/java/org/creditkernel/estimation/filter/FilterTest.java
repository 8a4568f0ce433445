package org.creditkernel.estimation.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FilterTest {
  private static final int DATES = 9;
  private static final int COLUMNS = 4;

  /** x' = diag(decay)·x + drift + noise, seen through loadings·x. */
  private static final class Linear implements Dynamics, Measurement {
    final int size;
    final SimpleMatrix decay;
    final SimpleMatrix noise;
    final SimpleMatrix first;
    final SimpleMatrix loadings;

    Linear(int size, int noiseRank, Random random) {
      this.size = size;
      decay = SimpleMatrix.diag(random.doubles(size, 0.2, 1).toArray());
      SimpleMatrix shocks = SimpleMatrix.random_DDRM(size, noiseRank, -1, 1, random);
      noise = shocks.mult(shocks.transpose());
      first = noise.plus(SimpleMatrix.identity(size));
      loadings = SimpleMatrix.random_DDRM(COLUMNS, size, -1, 1, random);
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public void start(double[] mean, double[] covariance) {
      Arrays.fill(mean, 0);
      System.arraycopy(first.getDDRM().data, 0, covariance, 0, size * size);
    }

    @Override
    public void step(
        int date, double[] previous, double[] mean, double[] slopes, double[] covariance) {
      for (int i = 0; i < size; i++) {
        slopes[i] = decay.get(i, i);
        mean[i] = slopes[i] * previous[i];
      }
      System.arraycopy(noise.getDDRM().data, 0, covariance, 0, size * size);
    }

    @Override
    public void evaluate(int date, double[] state, double[] values, double[] jacobian) {
      System.arraycopy(
          loadings.mult(new SimpleMatrix(state)).getDDRM().data, 0, values, 0, COLUMNS);
      System.arraycopy(loadings.getDDRM().data, 0, jacobian, 0, COLUMNS * size);
    }

    /** The covariance of all the states, stacked by date. */
    SimpleMatrix joint() {
      SimpleMatrix joint = new SimpleMatrix(DATES * size, DATES * size);
      SimpleMatrix variance = first;
      for (int from = 0; from < DATES; from++) {
        SimpleMatrix cross = variance;
        for (int to = from; to < DATES; to++) {
          joint.insertIntoThis(to * size, from * size, cross);
          joint.insertIntoThis(from * size, to * size, cross.transpose());
          cross = decay.mult(cross);
        }
        variance = decay.mult(variance).mult(decay).plus(noise);
      }
      return joint;
    }
  }

  private static double[][] quotes(Random random, double missing) {
    double[][] quotes = new double[DATES][COLUMNS];
    for (double[] row : quotes) {
      Arrays.setAll(row, k -> random.nextDouble() < missing ? Double.NaN : random.nextGaussian());
    }
    return quotes;
  }

  @ParameterizedTest
  @EnumSource
  void likelihoodAndSmootherAreThoseOfTheJointNormal(Filter filter) {
    Random random = new Random(1);
    for (int trial = 0; trial < 24; trial++) {
      int size = 1 + trial % 4;
      Linear model = new Linear(size, 1 + random.nextInt(size), random);
      double[][] quotes = quotes(random, trial % 3 * 0.3);
      double[] noise = random.doubles(COLUMNS, 0.1, 1).toArray();
      compare(model, quotes, noise, filter.run(model, model, quotes, noise));
    }
  }

  private static void compare(Linear model, double[][] quotes, double[] noise, Track track) {
    List<int[]> seen = new ArrayList<>();
    for (int cell = 0; cell < DATES * COLUMNS; cell++) {
      if (!Double.isNaN(quotes[cell / COLUMNS][cell % COLUMNS])) {
        seen.add(new int[] {cell / COLUMNS, cell % COLUMNS});
      }
    }
    SimpleMatrix design = new SimpleMatrix(seen.size(), DATES * model.size);
    SimpleMatrix y = new SimpleMatrix(seen.size(), 1);
    SimpleMatrix errors = new SimpleMatrix(seen.size(), seen.size());
    for (int i = 0; i < seen.size(); i++) {
      int date = seen.get(i)[0];
      int column = seen.get(i)[1];
      design.insertIntoThis(i, date * model.size, model.loadings.getRow(column));
      y.set(i, quotes[date][column]);
      errors.set(i, i, noise[column] * noise[column]);
    }
    SimpleMatrix cross = model.joint().mult(design.transpose());
    SimpleMatrix covariance = design.mult(cross).plus(errors);
    double direct =
        -(seen.size() * Math.log(2 * Math.PI)
                + Math.log(covariance.determinant())
                + y.dot(covariance.solve(y)))
            / 2;
    assertEquals(direct, track.logLikelihood(), 1e-11 * Math.abs(direct));

    SimpleMatrix mean = cross.mult(covariance.solve(y));
    SimpleMatrix variance = model.joint().minus(cross.mult(covariance.solve(cross.transpose())));
    States smoothed = track.smoothed();
    for (int at = 0; at < DATES * model.size; at++) {
      int date = at / model.size;
      assertEquals(mean.get(at), smoothed.mean(date)[at % model.size], 1e-7);
      for (int j = 0; j < model.size; j++) {
        assertEquals(
            variance.get(at, date * model.size + j),
            smoothed.covariance(date, at % model.size, j),
            1e-7);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingColumnGivesTheLikelihoodOfTheSmallerModel(Filter filter) {
    Random random = new Random(2);
    Linear model = new Linear(2, 2, random);
    double[][] quotes = quotes(random, 0);
    double[][] fewer = new double[DATES][];
    for (int date = 0; date < DATES; date++) {
      quotes[date][3] = Double.NaN;
      fewer[date] = Arrays.copyOf(quotes[date], 3);
    }
    Measurement smaller =
        (date, state, values, jacobian) -> {
          System.arraycopy(model.loadings.getDDRM().data, 0, jacobian, 0, 6);
          Arrays.setAll(values, k -> jacobian[2 * k] * state[0] + jacobian[2 * k + 1] * state[1]);
        };
    assertEquals(
        filter.run(model, smaller, fewer, new double[] {0.3, 0.4, 0.5}).logLikelihood(),
        filter.run(model, model, quotes, new double[] {0.3, 0.4, 0.5, 0.6}).logLikelihood(),
        1e-10);
  }

  @ParameterizedTest
  @EnumSource
  void covariancesSurviveExactQuotesAndSingularNoise(Filter filter) {
    Random random = new Random(3);
    Linear model = new Linear(3, 1, random);
    Track track =
        filter.run(model, model, quotes(random, 0.3), new double[] {1e-12, 1e-10, 1, 1e-14});
    assertTrue(Double.isFinite(track.logLikelihood()));
    for (States states : List.of(track.filtered(), track.smoothed())) {
      for (int date = 0; date < DATES; date++) {
        SimpleMatrix covariance = new SimpleMatrix(3, 3);
        for (int at = 0; at < 9; at++) {
          covariance.set(at, states.covariance(date, at / 3, at % 3));
          assertEquals(covariance.get(at), states.covariance(date, at % 3, at / 3));
        }
        for (var eigenvalue : covariance.eig().getEigenvalues()) {
          assertTrue(eigenvalue.real >= -1e-12 * covariance.normF(), covariance::toString);
        }
      }
    }
  }

  @Test
  void theIteratedFilterFindsTheModeOfACurvedMeasurement() {
    Linear prior = new Linear(1, 1, new Random(4));
    Measurement exponential =
        (date, state, values, jacobian) -> {
          values[0] = Math.exp(state[0]);
          jacobian[0] = values[0];
        };
    double x =
        Filter.ITERATED.run(prior, exponential, new double[][] {{20}}, new double[] {2}).mean(0, 0);
    assertEquals(x / prior.first.get(0), (20 - Math.exp(x)) * Math.exp(x) / 4, 1e-4);
  }

  @Test
  void theUnscentedFilterHasTheExactMomentsOfASquare() {
    Linear prior = new Linear(1, 1, new Random(5));
    Measurement square = (date, state, values, jacobian) -> values[0] = state[0] * state[0];
    Track track = Filter.UNSCENTED.run(prior, square, new double[][] {{5}}, new double[] {0.5});
    double variance = prior.first.get(0);
    assertEquals(5 - variance, track.innovations()[0], 1e-13);
    assertEquals(2 * variance * variance + 0.25, 1 / track.precisions()[0], 1e-13);
  }

  @Test
  void refusesNoiseThatIsNotPositive() {
    Linear model = new Linear(1, 1, new Random(6));
    for (double noise : new double[] {0, -1, Double.NaN}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Filter.KALMAN.run(model, model, new double[][] {{1}}, new double[] {noise}));
    }
  }
}
