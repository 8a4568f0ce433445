package org.creditkernel.simulation;

import static org.creditkernel.model.moments.ProbabilityMeasure.PRICING;
import static org.creditkernel.model.moments.ProbabilityMeasure.REAL_WORLD;
import static org.creditkernel.simulation.Models.assertMean;
import static org.creditkernel.simulation.Models.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.creditkernel.instrument.Bond;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.Moments;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FactorPathsTest {
  private static final int PATHS = 40_000;

  @ParameterizedTest
  @EnumSource(ProbabilityMeasure.class)
  void longUnevenStepsGiveTheMoments(ProbabilityMeasure measure) {
    for (FactorModel model : List.of(Models.CIR, Models.GAUSSIAN, Models.QUADRATIC)) {
      FactorPaths paths = FactorPaths.at(model, measure, new double[] {0, 0.1, 0.1, 3}, 1);
      Moments moments = Moments.at(model, measure, 3);
      double[] r = new double[PATHS];
      double[] h = new double[PATHS];
      for (int n = 0; n < PATHS; n++) {
        FactorPath path = paths.path(n);
        r[n] = path.rate()[3] - moments.mean(model.rate());
        h[n] = path.hazard()[3] - moments.mean(model.hazard());
      }
      assertMean(0, r, "mean rate");
      assertMean(0, h, "mean hazard");
      assertMean(moments.variance(model.rate()), products(r, r), "variance of the rate");
      assertMean(moments.variance(model.hazard()), products(h, h), "variance of the hazard");
      assertMean(moments.covariance(model.rate(), model.hazard()), products(r, h), "covariance");
    }
  }

  private static double[] products(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(n -> x[n] * y[n]).toArray();
  }

  /** Shapes 2a/c² of 0, 0.08, ½, 0.8 and 8: each branch of the sampler. */
  @ParameterizedTest
  @CsvSource({"0", "0.1", "0.625", "1", "10"})
  void cirStepHasTheNonCentralChiSquareLaw(double theta) {
    Factor x = Factor.cir("x").kappa(0.1).theta(theta).sigma(0.5).value(0.1);
    FactorPaths paths = FactorPaths.of(FactorModel.builder().factor(x).build(), PRICING, 1, 1, 2);
    double[] draws =
        IntStream.range(0, PATHS).mapToDouble(n -> paths.path(n).factor("x")[1]).toArray();
    double scale = 0.25 * -Math.expm1(-0.1) / 0.2;
    double u = 0.1 * Math.exp(-0.1) / scale;
    for (double share : new double[] {0.3, 0.7, 1, 2}) {
      double level = share * x.mean(0.1, 1);
      double probability = 0;
      double weight = Math.exp(-u);
      for (int n = 0; n < 40; n++) {
        double shape = 0.8 * theta + n;
        probability += weight * (shape == 0 ? 1 : RegularizedGamma.P.value(shape, level / scale));
        weight *= u / (n + 1);
      }
      assertMean(probability, Arrays.stream(draws).map(d -> d <= level ? 1 : 0).toArray(), "cdf");
    }
  }

  /** Euler's scheme with a floor misprices this bond by hundreds of basis points. */
  @Test
  void monthlyCirStepsFarFromTheFellerConditionHaveNoBias() {
    Factor r = Factor.cir("r").kappa(0.1).theta(0.1).sigma(0.5).value(0.1);
    FactorModel model = FactorModel.builder().factor(r).rate("r", 1).build();
    double g = Math.sqrt(0.01 + 0.5);
    double denominator = (g + 0.1) * Math.expm1(10 * g) + 2 * g;
    double exact =
        Math.pow(2 * g * Math.exp(5 * (g + 0.1)) / denominator, 0.08)
            * Math.exp(-0.2 * Math.expm1(10 * g) / denominator);
    MonteCarloEstimate price =
        MonteCarlo.of(model, List.of(Bond.treasury(10)), 12, 3).sample(PATHS).price(0);
    assertEquals(exact, price.value(), 4 * price.standardError());
    assertEquals(0, price.standardError(), 0.002);
  }

  @Test
  void aPathDependsOnTheSeedAndItsNumberAlone() {
    FactorPaths paths = FactorPaths.of(Models.HURD_YI, REAL_WORLD, 2, 12, 7);
    double[][] together =
        IntStream.range(0, 200)
            .parallel()
            .mapToObj(n -> paths.path(n).hazard())
            .toArray(double[][]::new);
    for (int n = 199; n >= 0; n--) {
      assertArrayEquals(together[n], paths.path(n).hazard());
    }
    FactorPaths other = FactorPaths.of(Models.HURD_YI, REAL_WORLD, 2, 12, 8);
    assertNotEquals(together[1][24], other.path(0).hazard()[24]);
    assertNotEquals(together[1][24], other.path(1).hazard()[24]);
  }

  @Test
  void singularCorrelationAndNoVolatility() {
    FactorModel model =
        FactorModel.builder()
            .factor(Factor.vasicek("a").kappa(0).theta(0).sigma(0.1).value(0))
            .factor(Factor.vasicek("b").kappa(0).theta(0).sigma(0.3).value(0))
            .factor(Factor.cir("c").kappa(1).theta(2).sigma(0).value(1))
            .correlation("a", "b", -1)
            .build();
    FactorPath path = FactorPaths.of(model, PRICING, 1, 10, 1).path(0);
    assertEquals(-3 * path.factor("a")[10], path.factor("b")[10], 1e-15);
    assertEquals(2 - Math.exp(-1), path.factor("c")[10], 1e-14);
  }

  @Test
  void badInputIsRefused() {
    FactorModel model = Models.HURD_YI;
    assertRefused("horizon", () -> FactorPaths.of(model, PRICING, Double.NaN, 12, 1));
    assertRefused("steps", () -> FactorPaths.of(model, PRICING, 1e4, 1000, 1));
    assertRefused("next time", () -> FactorPaths.at(model, PRICING, new double[] {0, 2, 1}, 1));
    Factor explosive = Factor.cir("firm").kappa(-5).theta(0).sigma(0.1).value(1);
    FactorModel exploding = model.toBuilder().factor(explosive).build();
    assertRefused("explodes", () -> FactorPaths.of(exploding, PRICING, 500, 1, 1).path(0));
    Factor reachesZero = Factor.cir("x").kappa(0.1).theta(1).sigma(1).value(1).lambda0(-1);
    FactorModel pricingOnly = model.toBuilder().factor(reachesZero).build();
    assertRefused("real-world", () -> FactorPaths.of(pricingOnly, REAL_WORLD, 1, 1, 1));
  }
}
