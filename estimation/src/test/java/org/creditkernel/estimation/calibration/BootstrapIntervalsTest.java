package org.creditkernel.estimation.calibration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.estimation.calibration.BootstrapIntervals.ParameterInterval;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;

/**
 * Counts how often intervals hold the truth. {@code -Dcoverage.fits=60} gives the manual's table.
 */
class BootstrapIntervalsTest {
  private static final int FITS = Integer.getInteger("coverage.fits", 3);
  private static final int REPLICAS = Integer.getInteger("coverage.replicas", 39);
  private static final Factor LOW_RATE =
      Factor.cir("r").kappa(0.15).theta(0.02).sigma(0.07).lambda(-0.05).value(0.003);

  private static ParameterInterval find(BootstrapIntervals all, String name) {
    return all.intervals().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void intervalsHoldTheTruthAtLowRates() {
    FactorModel truth = FactorModel.builder().factor(LOW_RATE).rate("r", 1).build();
    List<String> names =
        List.of("r.kappa", "r.theta", "r.sigma", "r.lambda", "r.pricing_speed", "r.pricing_drift");
    double[] values = {0.15, 0.02, 0.07, -0.05, 0.1, 0.003};
    int[] plain = new int[values.length];
    int[] covered = new int[values.length];
    for (int seed = 0; seed < FITS; seed++) {
      Fit fit =
          Calibration.of(truth).starts(1).fitRates(new Market(truth, 132, seed).yields(0.001));
      BootstrapIntervals all = BootstrapIntervals.of(fit, REPLICAS, 1000L + seed, () -> {});
      for (int p = 0; p < values.length; p++) {
        FittedParameter estimate =
            p < 4 ? fit.estimate(names.get(p)) : fit.pricingEstimates().get(p - 4);
        plain[p] +=
            Math.abs(estimate.value() - values[p]) < 1.96 * estimate.standardError() ? 1 : 0;
        ParameterInterval interval = find(all, names.get(p));
        covered[p] += interval.lower() <= values[p] && values[p] <= interval.upper() ? 1 : 0;
      }
    }
    System.out.println(
        names
            + ": standard errors "
            + Arrays.toString(plain)
            + ", bootstrap "
            + Arrays.toString(covered));
    assertTrue(
        Arrays.stream(covered).sum() >= 0.8 * FITS * values.length, Arrays.toString(covered));
  }

  @Test
  void aFirmsIntervalsCarryTheUncertaintyOfTheRates() {
    FactorModel truth =
        FactorModel.builder()
            .factor(LOW_RATE.theta(0.04).value(0.04))
            .factor(Factor.cir("firm").kappa(0.8).theta(0.02).sigma(0.05).value(0.02))
            .rate("r", 1)
            .hazard("r", 0.5)
            .hazard("firm", 1)
            .build();
    Calibration calibration = Calibration.of(truth).starts(1).hold("firm").hold("noise.5Y", 0.0003);
    Quotes spreads = new Market(truth, 24, 1).spreads(0.0003, 1, 5);
    double[] widths = new double[2];
    for (int vague = 0; vague < 2; vague++) {
      double noise = vague == 0 ? 0.0002 : 0.005;
      Fit rates = calibration.hold("noise", noise).fitRates(new Market(truth, 24, 1).yields(noise));
      ParameterInterval weight =
          find(
              BootstrapIntervals.of(calibration.fitHazard(rates, spreads), 39, 1, () -> {}),
              "hazard.r");
      widths[vague] = weight.upper() - weight.lower();
    }
    assertTrue(widths[1] > 1.5 * widths[0], Arrays.toString(widths));
  }
}
