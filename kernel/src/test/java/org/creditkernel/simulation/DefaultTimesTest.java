package org.creditkernel.simulation;

import static org.creditkernel.model.moments.ProbabilityMeasure.PRICING;
import static org.creditkernel.model.moments.ProbabilityMeasure.REAL_WORLD;
import static org.creditkernel.simulation.Models.assertMean;
import static org.creditkernel.simulation.Models.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.Firms;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DefaultTimesTest {
  @ParameterizedTest
  @EnumSource(ProbabilityMeasure.class)
  void frequenciesMatchSingleAndJointSurvival(ProbabilityMeasure measure) {
    FactorModel other = Models.CIR.toBuilder().hazard("z", 3).hazard("x", 0).build();
    Firms firms = Firms.of(Models.CIR, other);
    DefaultTimes defaults = DefaultTimes.of(firms, measure, 5, 12, 4);
    List<double[]> times =
        IntStream.range(0, 20_000)
            .mapToObj(defaults::path)
            .map(path -> new double[] {path.defaultTime(0), path.defaultTime(1)})
            .toList();
    for (double t : new double[] {0.04, 1.3, 5}) {
      double[] first = times.stream().mapToDouble(tau -> tau[0] > t ? 1 : 0).toArray();
      double[] second = times.stream().mapToDouble(tau -> tau[1] > t ? 1 : 0).toArray();
      double[] both =
          IntStream.range(0, first.length).mapToDouble(n -> first[n] * second[n]).toArray();
      assertMean(firms.survival(measure, t, 0), first, "first firm");
      assertMean(firms.survival(measure, t, 1), second, "second firm");
      assertMean(firms.survival(measure, t, 0, 1), both, "both");
    }
    double p = firms.survival(measure, 5, 0);
    double q = firms.survival(measure, 5, 1);
    double scale = Math.sqrt(p * (1 - p) * q * (1 - q));
    double[] products =
        times.stream()
            .mapToDouble(tau -> ((tau[0] > 5 ? 1 : 0) - p) * ((tau[1] > 5 ? 1 : 0) - q) / scale)
            .toArray();
    assertMean(firms.defaultCorrelation(measure, 5, 0, 1), products, "default correlation");
  }

  /** Proposition 6.1 of Lando (1994). */
  @Test
  void aLargeCohortMeasuresThePathsOwnHazard() {
    int size = 50_000;
    Firms cohort = Firms.of(Collections.nCopies(size, Models.CIR), List.of());
    DefaultTimes defaults = DefaultTimes.of(cohort, REAL_WORLD, 5, 12, 6);
    double unconditional = cohort.survival(REAL_WORLD, 5, 0);
    double farthest = 0;
    for (int n = 0; n < 10; n++) {
      DefaultTimes.Outcome outcome = defaults.path(n);
      double p = outcome.conditionalSurvival(0);
      double share = (double) outcome.survivors() / size;
      assertEquals(p, share, 4 * Math.sqrt(p * (1 - p) / size));
      farthest = Math.max(farthest, Math.abs(share - unconditional));
    }
    assertTrue(farthest > 0.05);
  }

  @Test
  void aDefaultTimeSolvesTheIntegralOfALinearHazard() {
    double[] times = {0, 1, 3};
    double[] hazard = {0, 2, 0};
    double[] integral = new double[3];
    TimeGrid.integrate(times, hazard, 1, integral);
    assertEquals(0.5, TimeGrid.passage(times, hazard, integral, 0.25), 1e-15);
    assertEquals(2, TimeGrid.passage(times, hazard, integral, 2.5), 1e-15);
    assertEquals(Double.POSITIVE_INFINITY, TimeGrid.passage(times, hazard, integral, 3.1));
  }

  @Test
  void aHazardThatCanGoNegativeIsRefused() {
    for (FactorModel model : List.of(Models.GAUSSIAN, Models.QUADRATIC)) {
      assertRefused("never negative", () -> DefaultTimes.of(Firms.of(model), PRICING, 5, 12, 1));
    }
    Factor z = Factor.cir("z").kappa(0.1).theta(1).sigma(1).value(1).lambda0(-1);
    Firms firms = Firms.of(FactorModel.builder().factor(z).hazard("1/z", 1).build());
    assertRefused("reach zero", () -> DefaultTimes.of(firms, REAL_WORLD, 5, 12, 1));
  }
}
