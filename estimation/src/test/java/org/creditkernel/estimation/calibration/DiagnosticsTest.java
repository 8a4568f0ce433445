package org.creditkernel.estimation.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  private static final Factor RATE =
      Factor.vasicek("r").kappa(0.3).theta(0.04).sigma(0.01).lambda(-0.1).value(0.04);
  private static final FactorModel TRUTH = FactorModel.builder().factor(RATE).rate("r", 1).build();
  private static final Calibration CALIBRATION = Calibration.of(TRUTH).starts(1);
  private static final Quotes YIELDS = new Market(TRUTH, 400, 5).yields(0.0001);

  @Test
  void aSlowWaveInOneColumnShowsInItsAutocorrelationAndItsVarianceRatio() {
    double[][] rows = Arrays.stream(YIELDS.rows).map(double[]::clone).toArray(double[][]::new);
    for (int date = 0; date < rows.length; date++) {
      rows[date][6] += 0.003 * StrictMath.sin(0.5 * date);
    }
    Diagnostics diagnostics = Diagnostics.of(CALIBRATION.fitRates(YIELDS.withRows(rows)));
    assertEquals(StrictMath.cos(0.5), diagnostics.autocorrelation(6), 0.01);
    assertEquals(0, diagnostics.autocorrelation(3), 0.15);
    double mean = Arrays.stream(rows).mapToDouble(row -> row[6]).average().orElseThrow();
    double variance =
        Arrays.stream(rows)
            .mapToDouble(row -> (row[6] - mean) * (row[6] - mean))
            .average()
            .orElseThrow();
    assertEquals(1 - 0.003 * 0.003 / 2 / variance, diagnostics.varianceRatio(6), 0.01);
    assertEquals(11 * (StrictMath.log(400) - 2), diagnostics.bic() - diagnostics.aic(), 1e-9);
  }

  @Test
  void forecastsOutOfSampleErrByTheFactorsMonthlyShock() {
    Fit fit = CALIBRATION.fitRates(YIELDS);
    Diagnostics.OutOfSample later = Diagnostics.of(fit).outOfSample(0.5).orElseThrow();
    double loading =
        Arrays.stream(Market.MATURITIES)
            .map(t -> -StrictMath.expm1(-0.2 * t) / (0.2 * t))
            .average()
            .orElseThrow();
    double shock = loading * 0.01 / Math.sqrt(12);
    assertEquals(YIELDS.dates().get(200), later.from());
    assertEquals(shock, later.forecastRmse(), 0.15 * shock);
    assertEquals(shock, later.noChangeRmse(), 0.15 * shock);
    assertEquals(0.0001, later.rmse(), 0.00002);
    FittedParameter speed = fit.pricingEstimates().get(0);
    assertEquals(0.2, speed.value(), 3 * speed.standardError());
    assertTrue(speed.standardError() < fit.estimate("r.kappa").standardError() / 20);
  }

  @Test
  void oneDatesCurveGivesThePricingLawAndTheFactor() {
    Market market = new Market(TRUTH, 5, 5);
    Quotes curve = market.yields(0).select(new int[] {4});
    FactorModel guess =
        TRUTH.toBuilder().factor(RATE.kappa(1).theta(0.1).sigma(0.03).lambda(0)).build();
    Fit fit = Calibration.of(guess).fitRates(curve);
    assertTrue(fit.converged() && fit.meanRmse() < 0.1 * Coordinates.NOISE_FLOOR, fit::toString);
    assertEquals(0.2, fit.pricingEstimates().get(0).value(), 0.002);
    assertEquals(market.states[4][0], fit.model().state()[0], 0.1 * Coordinates.NOISE_FLOOR);
    assertTrue(fit.doubts().stream().anyMatch(doubt -> doubt.reason().contains("one date")));
  }
}
