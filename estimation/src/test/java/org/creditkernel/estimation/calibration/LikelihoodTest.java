package org.creditkernel.estimation.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.estimation.internal.Box;
import org.creditkernel.instrument.Bond;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Pricer;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LikelihoodTest {
  private static final FactorModel GAUSSIAN =
      FactorModel.builder()
          .factor(Factor.vasicek("a").kappa(0.1).theta(0.04).sigma(0.01).lambda(-0.03).value(0.03))
          .factor(Factor.vasicek("b").kappa(0.9).theta(0).sigma(0.015).value(0))
          .rate("a", 1)
          .rate("b", 1)
          .correlation("a", "b", -0.6)
          .build();

  private static final FactorModel CURVED =
      FactorModel.builder()
          .factor(Factor.cir("x").kappa(0.13).theta(24).sigma(1.3).value(18))
          .factor(Factor.quadratic("y").kappa(0.5).theta(0.01).sigma(0.08).value(0.1))
          .rate("1/x", 1)
          .rate("y^2", 1)
          .build();

  private static Likelihood likelihood(
      FactorModel model, Quotes quotes, Filter filter, Criterion criterion) {
    int[] hidden = {0, 1};
    Observations sample =
        Observations.of(quotes, model, hidden, new double[2][quotes.dates().size()]);
    List<Parameter> parameters =
        Holdings.NONE
            .and("noise", 0.001, true)
            .and("lambda0", Double.NaN, true)
            .apply(Parameter.of(model, hidden, quotes.columns(), false));
    return new Likelihood(
        sample, new Coordinates(model, sample, parameters, false), filter, criterion);
  }

  private static double[] guess(Likelihood likelihood) {
    Coordinates coordinates = likelihood.coordinates;
    return coordinates.point(
        coordinates.parameters.stream().mapToDouble(Parameter::value).toArray());
  }

  @Test
  void correlatedVasicekOverUnevenGapsIsTheJointNormal() {
    int[] days = {0, 1, 4, 35, 400, 407};
    List<LocalDate> dates =
        Arrays.stream(days).mapToObj(day -> LocalDate.of(2000, 1, 3).plusDays(day)).toList();
    double[] maturities = {1, 10};
    Random random = new Random(1);
    double[][] yields = new double[days.length][];
    Arrays.setAll(yields, date -> random.doubles(2, 0.038, 0.042).toArray());
    double[] kappa = {0.1, 0.9};
    double[] speed = {0.07, 0.9};
    double[][] shocks = {{1e-4, -0.6 * 0.01 * 0.015}, {-0.6 * 0.01 * 0.015, 0.015 * 0.015}};
    FactorModel atMean = GAUSSIAN.toBuilder().factor(GAUSSIAN.factors().get(0).value(0.04)).build();
    int n = 2 * days.length;
    SimpleMatrix covariance = SimpleMatrix.identity(n).scale(1e-6);
    SimpleMatrix errors = new SimpleMatrix(n, 1);
    for (int p = 0; p < n; p++) {
      errors.set(
          p,
          yields[p / 2][p % 2]
              - Pricer.measure(Measure.YIELD, atMean, Bond.treasury(maturities[p % 2])));
      for (int q = 0; q < n; q++) {
        double lag = (days[p / 2] - days[q / 2]) / 365.25;
        for (int pair = 0; pair < 4; pair++) {
          int i = pair / 2;
          int j = pair % 2;
          double states =
              shocks[i][j]
                  / (kappa[i] + kappa[j])
                  * Math.exp(lag > 0 ? -kappa[i] * lag : kappa[j] * lag);
          covariance.set(
              p,
              q,
              covariance.get(p, q)
                  + states
                      * slope(speed[i] * maturities[p % 2])
                      * slope(speed[j] * maturities[q % 2]));
        }
      }
    }
    double direct =
        -(n * Math.log(2 * Math.PI)
                + Math.log(covariance.determinant())
                + errors.dot(covariance.solve(errors)))
            / 2;
    Likelihood likelihood =
        likelihood(
            GAUSSIAN,
            Quotes.zeroYields(dates, maturities, yields),
            Filter.ITERATED,
            Criterion.LIKELIHOOD);
    assertEquals(direct, likelihood.at(guess(likelihood)).logLikelihood, 1e-9);
  }

  private static double slope(double decay) {
    return -Math.expm1(-decay) / decay;
  }

  @ParameterizedTest
  @EnumSource
  void theScoreIsTheDerivativeOfTheLikelihood(Filter filter) {
    Likelihood likelihood =
        likelihood(CURVED, new Market(CURVED, 24, 1).yields(0.001), filter, Criterion.LIKELIHOOD);
    double[] point = guess(likelihood);
    LikelihoodScore score = likelihood.at(point).score();
    for (int axis = 0; axis < point.length; axis++) {
      double deviation = 1 / Math.sqrt(score.information[axis][axis] + 1);
      double[] up = point.clone();
      double[] down = point.clone();
      up[axis] += 0.01 * deviation;
      down[axis] -= 0.01 * deviation;
      double difference =
          (likelihood.at(up).logLikelihood - likelihood.at(down).logLikelihood) / 0.02;
      assertEquals(
          difference,
          score.gradient[axis] * deviation,
          2e-3,
          likelihood.coordinates.axes.get(axis).meaning());
    }
  }

  @Test
  void everyPointOfTheBoxIsAModelAndMapsBack() {
    Random random = new Random(2);
    for (FactorModel model : List.of(GAUSSIAN, CURVED)) {
      Coordinates coordinates =
          likelihood(
                  model, new Market(model, 10, 1).yields(0), Filter.ITERATED, Criterion.LIKELIHOOD)
              .coordinates;
      for (int trial = 0; trial < 200; trial++) {
        double[] point =
            coordinates.axes.stream()
                .mapToDouble(axis -> random.nextDouble(axis.low(), axis.high()))
                .toArray();
        double[] values = coordinates.values(point);
        assertEquals(model.factorNames(), coordinates.model(values).factorNames());
        assertArrayEquals(point, coordinates.point(values), 1e-6);
      }
    }
  }

  /** Cutting the first axis's step at its bound would leave the second's far too long. */
  @Test
  void aStepTowardsABoundLandsOnItAndTheOtherAxesAdapt() {
    Residuals centre = new Residuals(new double[] {0, 0.1}, new double[] {1, 1});
    Residuals[] slopes = {
      new Residuals(new double[] {10, 1}, new double[2]),
      new Residuals(new double[] {10, 0}, new double[2])
    };
    Box box = new Box(new double[] {0, 0}, new double[] {5, 5});
    LikelihoodScore score = new LikelihoodScore(centre, slopes, 1);
    double[] step =
        new Curvature().model(box, new double[] {0.001, 1}, score).solve(score.gradient);
    assertEquals(-0.0011, step[0], 1e-4);
    assertEquals(-step[0], step[1], 1e-6);
  }

  /** Over a short step the pair moves as its shocks do, so the regression is ρ·σz/σy. */
  @Test
  void aFirmsFactorFollowsTheRatesWithWhichItIsCorrelated() {
    FactorModel model =
        FactorModel.builder()
            .factor(Factor.quadratic("y").kappa(1e-9).theta(0).sigma(0.1).value(0.2))
            .factor(Factor.quadratic("z").kappa(1e-9).theta(0).sigma(0.2).value(0.1))
            .rate("y^2", 1)
            .hazard("z^2", 1)
            .correlation("y", "z", 0.6)
            .build();
    List<LocalDate> dates = List.of(LocalDate.of(2000, 1, 1), LocalDate.of(2004, 1, 1));
    Quotes quotes =
        Quotes.cdsSpreads(dates, new double[] {5}, new double[][] {{0.01}, {0.01}}, 0.4);
    Observations sample =
        Observations.of(quotes, model, new int[] {1}, new double[][] {{0.2, 0.25}, {0, 0}});
    double[] mean = new double[1];
    double[] variance = new double[1];
    new Transitions(model, sample, 1).step(1, new double[] {0.01}, mean, new double[1], variance);
    double m = 0.1 + 0.6 * 2 * 0.05;
    double v = 0.1 * 0.1 * 4 * (1 - 0.36);
    assertEquals(m * m + v, mean[0], 1e-9);
    assertEquals(4 * m * m * v + 2 * v * v, variance[0], 1e-9);
  }
}
