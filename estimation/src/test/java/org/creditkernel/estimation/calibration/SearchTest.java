package org.creditkernel.estimation.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;

class SearchTest {
  /** The slow factor explodes under the pricing measure, far from where any first start lies. */
  @Test
  void growingFindsAFactorThatMovesOnlyTheLongEnd() {
    Factor fast = Factor.cir("fast").kappa(0.5).theta(0.03).sigma(0.08).value(0.03);
    Factor slow =
        Factor.cir("slow").kappa(0.5).theta(0.0005).sigma(0.02).lambda(-0.75).value(0.0005);
    FactorModel truth =
        FactorModel.builder().factor(fast).factor(slow).rate("fast", 1).rate("slow", 1).build();
    Quotes yields = new Market(truth, 48, 2).yields(0.0003);
    Fit fromTruth = Calibration.of(truth).starts(1).fitRates(yields);
    FactorModel guess =
        truth.toBuilder().factor(slow.kappa(3).theta(0.02).sigma(0.1).lambda(0)).build();
    Fit found = Calibration.of(guess).fitRates(yields);
    assertTrue(found.logLikelihood() > fromTruth.logLikelihood() - 0.5, found + " " + fromTruth);
  }

  /** One factor cannot follow two, so each column that it may anchor on has a peak. */
  @Test
  void aRivalIsALowerMaximumWithOtherAnchors() {
    Factor level = Factor.vasicek("level").kappa(0.05).theta(0.04).sigma(0.01).value(0.04);
    Factor slope = Factor.vasicek("slope").kappa(0.8).theta(0).sigma(0.015).value(0);
    FactorModel one = FactorModel.builder().factor(level).rate("level", 1).build();
    Quotes yields =
        new Market(one.toBuilder().factor(slope).rate("slope", 1).build(), 60, 2).yields(0.00005);
    Fit fit = Calibration.of(one).fitRates(yields);
    RivalOptimum rival = fit.rivals().get(0);
    double[] values =
        rival.parameters().values().stream().mapToDouble(Double::doubleValue).toArray();
    double top = Ascent.toTop(fit.trial.likelihood(), values).orElseThrow().best().logLikelihood();
    assertTrue(rival.shortfall() > 0);
    assertEquals(fit.logLikelihood() - top, rival.shortfall(), 0.5);
  }
}
