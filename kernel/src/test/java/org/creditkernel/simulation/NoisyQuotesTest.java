package org.creditkernel.simulation;

import static org.creditkernel.model.moments.ProbabilityMeasure.REAL_WORLD;
import static org.creditkernel.simulation.Models.assertMean;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.junit.jupiter.api.Test;

class NoisyQuotesTest {
  /** With no drift and little volatility, the yield is r − σ²T²/6. */
  @Test
  void errorsAreIndependentAndOfTheGivenSize() {
    Factor r = Factor.vasicek("r").kappa(0).theta(0).sigma(0.01).value(0.03);
    FactorModel model = FactorModel.builder().factor(r).rate("r", 1).build();
    FactorPath path = FactorPaths.of(model, REAL_WORLD, 20, 250, 1).path(3);
    Plan book = Plan.of(model, Bond.treasury(1), Bond.treasury(3));
    double[][] quotes = NoisyQuotes.along(path, book, Measure.YIELD, 5e-4);
    double[] rate = path.rate();
    double[][] z = new double[2][rate.length];
    Arrays.setAll(z[0], k -> (quotes[0][k] - rate[k] + 1e-4 / 6) / 5e-4);
    Arrays.setAll(z[1], k -> (quotes[1][k] - rate[k] + 9e-4 / 6) / 5e-4);
    assertMean(0, z[1], "mean");
    assertMean(1, Arrays.stream(z[0]).map(x -> x * x).toArray(), "variance");
    assertMean(
        0,
        IntStream.range(0, rate.length).mapToDouble(k -> z[0][k] * z[1][k]).toArray(),
        "covariance");
  }
}
