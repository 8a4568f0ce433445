package org.creditkernel.estimation.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.creditkernel.estimation.calibration.FittedParameter.Status;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CalibrationTest {
  private static final Factor RATE =
      Factor.cir("r").kappa(0.4).theta(0.04).sigma(0.07).lambda(-0.2).value(0.04);

  /** Breaks Feller's condition, and explodes under the pricing measure. */
  private static final Factor FIRM =
      Factor.cir("firm").kappa(0.3).theta(0.02).sigma(0.15).lambda(-0.4).value(0.03);

  private static final FactorModel TRUTH =
      FactorModel.builder().factor(RATE).factor(FIRM).rate("r", 1).hazard("firm", 1).build();
  private static final Market MARKET = new Market(TRUTH, 60, 7);
  private static final Quotes YIELDS = MARKET.yields(0.0005);
  private static final Quotes SPREADS = MARKET.spreads(0.0003, 1, 3, 5, 10);
  private static final Calibration CALIBRATION = Calibration.of(TRUTH);
  private static final Fit RATES = CALIBRATION.fitRates(YIELDS);

  @Test
  void theSameInputGivesTheSameFitAndProgressAddsToOne() {
    DoubleAdder done = new DoubleAdder();
    assertEquals(RATES.estimates(), CALIBRATION.onProgress(done::add).fitRates(YIELDS).estimates());
    assertEquals(1, done.sum(), 1e-12);
  }

  @Test
  void theBandsHoldTheTruePath() {
    Fit fit = CALIBRATION.hold("r").fitRates(YIELDS);
    int inside = 0;
    for (int date = 0; date < 60; date++) {
      inside +=
          Math.abs(fit.filtered(date, 0) - MARKET.states[date][0])
                  < 2 * fit.filteredDeviation(date, 0)
              ? 1
              : 0;
      assertTrue(fit.smoothedDeviation(date, 0) <= fit.filteredDeviation(date, 0));
    }
    assertTrue(inside >= 52, inside + " of 60");
    assertEquals(fit.filtered(59, 0), fit.model().state()[0]);
  }

  @Test
  void eachParameterCanBeHeldAndTheFitIsNoBetterForIt() {
    for (Map.Entry<String, Double> held :
        Map.of("r.kappa", 0.5, "r.theta", 0.05, "sigma", 0.08, "r.lambda", -0.1, "noise.5Y", 0.002)
            .entrySet()) {
      Fit fit = CALIBRATION.hold(held.getKey(), held.getValue()).fitRates(YIELDS);
      FittedParameter estimate =
          fit.estimate(held.getKey().equals("sigma") ? "r.sigma" : held.getKey());
      assertEquals(
          new FittedParameter(estimate.name(), held.getValue(), Double.NaN, Status.HELD), estimate);
      assertTrue(fit.converged() && fit.logLikelihood() < RATES.logLikelihood(), fit::toString);
    }
  }

  @Test
  void namesAWeightThatOnlyRescalesItsFactor() {
    Fit fit = CALIBRATION.free("rate.r").fitRates(YIELDS);
    assertTrue(fit.converged());
    assertEquals(Status.UNIDENTIFIED, fit.estimate("rate.r").status());
    assertEquals(Status.ESTIMATED, fit.estimate("r.kappa").status());
    assertTrue(fit.warnings().toString().contains("cannot identify"));
  }

  @Test
  void exactQuotesPutTheNoiseOnItsFloor() {
    Fit fit = CALIBRATION.fitRates(MARKET.yields(0));
    assertEquals(
        new FittedParameter("noise.5Y", 1e-4, Double.NaN, Status.ON_BOUND),
        fit.estimate("noise.5Y"));
    assertTrue(fit.meanRmse() < 1e-4);
  }

  @Test
  void aClimbThatIsCutShortSaysSo() {
    FactorModel poor = FactorModel.builder().factor(RATE.kappa(3)).rate("r", 1).build();
    int[] hidden = {0};
    Observations sample = Observations.of(YIELDS, poor, hidden, new double[1][60]);
    List<Parameter> parameters = Parameter.of(poor, hidden, YIELDS.columns(), false);
    Coordinates coordinates = new Coordinates(poor, sample, parameters, true);
    Likelihood likelihood =
        new Likelihood(sample, coordinates, Filter.ITERATED, Criterion.LIKELIHOOD);
    Ascent ascent =
        new Ascent(
            likelihood,
            likelihood.at(coordinates.point(Starts.of(poor, sample, parameters, 0).get(0))));
    Fit fit =
        new Fit(new Search.Outcome(ascent.climb(1, 1e-4), List.of()), List.of(), List.of(), null);
    assertFalse(fit.converged());
    assertTrue(fit.warnings().get(0).contains("has not converged"));
  }

  @Test
  void leastSquaresFindsThePricingParametersAlone() {
    Fit fit = CALIBRATION.criterion(Criterion.LEAST_SQUARES).fitRates(YIELDS);
    assertTrue(fit.converged(), fit::toString);
    assertEquals(0.2, fit.model().factors().get(0).pricingSpeed(), 0.01);
    assertEquals(Status.UNIDENTIFIED, fit.estimate("r.kappa").status());
    assertTrue(sumOfSquares(fit) < sumOfSquares(RATES));
  }

  private static double sumOfSquares(Fit fit) {
    return IntStream.range(0, 7).mapToDouble(k -> fit.rmse(k) * fit.rmse(k)).sum();
  }

  @Test
  void aWildQuoteIsReportedAndLeftOut() {
    double[][] rows = Arrays.stream(YIELDS.rows).map(double[]::clone).toArray(double[][]::new);
    rows[30][3] += 0.05;
    Fit fit = CALIBRATION.fitRates(YIELDS.withRows(rows));
    assertEquals(List.of("5Y"), fit.wildQuotes().stream().map(WildQuote::column).toList());
    assertEquals(RATES.rmse(3), fit.rmse(3), 2e-5);
    assertTrue(CALIBRATION.keepWildQuotes().fitRates(YIELDS.withRows(rows)).rmse(3) > 0.005);
    assertEquals(List.of(), RATES.wildQuotes());
  }

  @Test
  void oneFirmsFailureDoesNotStopTheRest() {
    Map<String, Quotes> firms = new LinkedHashMap<>();
    firms.put("short", SPREADS.select(new int[] {0, 1, 2}));
    firms.put("whole", SPREADS);
    List<FirmFit> fits = CALIBRATION.fitHazards(RATES, firms);
    assertTrue(fits.get(0).failure().contains("at least 8 dates"));
    Fit whole = fits.get(1).fit().orElseThrow();
    assertTrue(whole.converged());
    assertEquals(-0.1, whole.model().factors().get(1).pricingSpeed(), 0.02);
    assertEquals(0.15, whole.estimate("firm.sigma").value(), 0.01);
  }

  @Test
  void recoversACorrelatedQuadraticHazard() {
    FactorModel truth =
        FactorModel.builder()
            .factor(Factor.quadratic("y").kappa(0.05).theta(0.05).sigma(0.04).value(0.25))
            .factor(Factor.quadratic("z").kappa(0.05).theta(0.04).sigma(0.04).value(0.2))
            .rate("y^2", 1)
            .hazard("z^2", 1)
            .correlation("y", "z", -0.6)
            .build();
    Market market = new Market(truth, 96, 3);
    Calibration calibration = Calibration.of(truth.toBuilder().correlation("y", "z", 0).build());
    Fit firm =
        calibration.fitHazard(
            calibration.fitRates(market.yields(1e-4)), market.spreads(1e-4, 1, 5, 10));
    assertTrue(firm.converged(), firm::toString);
    assertEquals(-0.6, firm.estimate("correlation.y.z").value(), 0.15);
    assertEquals(market.states[95][1], firm.filtered(95, 1), 0.002);
  }

  @Test
  void parYieldsAndSwapRatesPriceTheirBondsAtPar() {
    double[] maturities = {0.25, 1, 7};
    double[][] quotes = new double[60][3];
    Calibration held = CALIBRATION.hold("r").hold("noise", 0.05);
    Fit par = held.fitRates(Quotes.parYields(MARKET.dates, maturities, quotes));
    assertEquals(
        1, Pricer.price(par.model(), Bond.treasury(7).withCoupon(par.fitted(59, 2))), 1e-13);
    assertEquals(
        1, Pricer.price(par.model(), Bond.treasury(0.25)) * (1 + par.fitted(59, 0) / 4), 1e-13);
    Fit swap = held.fitRates(Quotes.swapRates(MARKET.dates, maturities, quotes, 1));
    assertEquals(
        1,
        Pricer.price(
            swap.model(), Bond.treasury(7).withFrequency(1).withCoupon(swap.fitted(59, 2))),
        1e-13);
    assertEquals(
        1,
        Pricer.price(swap.model(), Bond.treasury(1)) * (1 + swap.fitted(59, 1) * 365.25 / 360),
        1e-13);
  }

  @Test
  void aCleanPriceDoesNotJumpAtACoupon() {
    QuotedBond bond = new QuotedBond("b", LocalDate.of(2010, 1, 1), 0.1, 2, 1, RecoveryOf.TREASURY);
    double last = Double.NaN;
    for (LocalDate date = LocalDate.of(2005, 12, 25);
        date.getDayOfMonth() != 8;
        date = date.plusDays(1)) {
      double clean = Pricer.price(TRUTH, bond.on(date)) - bond.accrued(date);
      assertFalse(Math.abs(clean - last) > 3e-4);
      last = clean;
    }
  }

  @Test
  void thePremiumIsWhatTheFirmsLambdaAdds() {
    Cds cds = Cds.of(5, 0, 0.4);
    double without = Pricer.parSpread(TRUTH.toBuilder().factor(FIRM.lambda(0)).build(), cds);
    double premium = RiskPremium.of(TRUTH, List.of(cds)).at(TRUTH.state()).get(0).premium();
    assertEquals(Pricer.parSpread(TRUTH, cds) - without, premium, 1e-15);
    assertTrue(premium > 0);
  }

  @Test
  void refusesWhatCannotBeFitted() {
    refused("no parameter \"r.kapa\"", () -> CALIBRATION.hold("r.kapa"));
    refused("stationary law", () -> CALIBRATION.hold("r.kappa", 0).fitRates(YIELDS));
    refused("give it a value", () -> CALIBRATION.hold("noise").fitRates(YIELDS));
    refused("no start gives a model", () -> CALIBRATION.hold("r.theta", -1).fitRates(YIELDS));
    refused("cannot default", () -> CALIBRATION.fitRates(SPREADS));
    refused("can default", () -> CALIBRATION.fitHazard(RATES, YIELDS));
    List<LocalDate> dates = MARKET.dates.subList(0, 2);
    double[] five = {5};
    refused(
        "must rise",
        () -> Quotes.zeroYields(List.of(dates.get(1), dates.get(0)), five, new double[2][1]));
    refused("check its unit", () -> Quotes.zeroYields(dates, five, new double[][] {{0}, {45}}));
    refused(
        "no quote",
        () -> Quotes.zeroYields(dates, five, new double[][] {{Double.NaN}, {Double.NaN}}));
    refused(
        "maturity", () -> Quotes.zeroYields(dates, new double[] {Double.NaN}, new double[2][1]));
  }

  private static void refused(String fragment, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(fragment), message);
  }
}
