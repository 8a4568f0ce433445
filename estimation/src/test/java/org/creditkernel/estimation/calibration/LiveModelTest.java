package org.creditkernel.estimation.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LiveModelTest {
  private static final int SEEN = 20;
  private static final int MONTHS = 26;

  static Stream<FactorModel> models() {
    Factor firm = Factor.cir("firm").kappa(0.5).theta(0.02).sigma(0.1).value(0.02);
    Factor y = Factor.quadratic("y").kappa(0.3).theta(0.03).sigma(0.05).value(0.2);
    Factor z = Factor.quadratic("z").kappa(0.3).theta(0.02).sigma(0.04).value(0.15);
    Factor x = Factor.cir("x").kappa(0.13).theta(24).sigma(1.3).value(18);
    return Stream.of(
        FactorModel.builder()
            .factor(firm)
            .factor(x)
            .rate("1/x", 1)
            .hazard("firm", 1)
            .hazard("1/x", 0.1)
            .build(),
        FactorModel.builder()
            .factor(y)
            .factor(z)
            .rate("y^2", 1)
            .hazard("z^2", 1)
            .correlation("y", "z", 0.4)
            .build());
  }

  private static Calibration held(FactorModel truth) {
    Calibration calibration = Calibration.of(truth).starts(1).hold("noise", 0.0005).hold("hazard");
    for (String factor : truth.factorNames()) {
      calibration =
          calibration.hold(factor + ".kappa").hold(factor + ".theta").hold(factor + ".lambda");
    }
    return calibration;
  }

  private static Quotes early(Quotes quotes) {
    return quotes.select(IntStream.range(0, SEEN).toArray());
  }

  /** Filters the whole history in one pass, under the parameters of a fit to its early part. */
  private static Likelihood.Trial inOnePass(Fit fit, Quotes quotes, double[][] known) {
    Likelihood early = fit.trial.likelihood();
    return early.on(early.sample.with(quotes, known), fit.trial.model).at(fit.trial.point);
  }

  @ParameterizedTest
  @MethodSource("models")
  void updatesEndWhereOnePassOverAllTheDatesDoes(FactorModel truth) {
    Market market = new Market(truth, MONTHS, 3);
    Quotes yields = market.yields(0.0005);
    Quotes spreads = market.spreads(0.0005, 1, 5);
    Fit rates = held(truth).fitRates(early(yields));
    Fit firm = held(truth).fitHazard(rates, early(spreads));
    Likelihood.Trial allRates = inOnePass(rates, yields, new double[1][MONTHS]);
    Likelihood.Trial all =
        inOnePass(firm, spreads, TwoSteps.sample(firm.model(), allRates, spreads).known);

    LiveModel liveRates = LiveModel.of(rates);
    LiveModel live = LiveModel.of(firm);
    double[] given = new double[1];
    for (int date = SEEN; date < MONTHS; date++) {
      liveRates.update(market.dates.get(date), yields.rows[date]);
      liveRates.state(given);
      assertTrue(live.update(market.dates.get(date), spreads.rows[date], given) < 5);
      live = LiveModel.resume(live.model(), live.checkpoint(), spreads, null);
      for (int factor = 0; factor < 2; factor++) {
        assertEquals(1, live.model().state()[factor] / all.factor(date, factor), 1e-10);
      }
    }
  }

  @Test
  void anUpdateAllocatesNothingAndARefusedOneChangesNothing() {
    FactorModel truth = models().findFirst().orElseThrow();
    Market market = new Market(truth, SEEN, 3);
    Quotes spreads = market.spreads(0.0005, 1, 5);
    Fit rates = held(truth).fitRates(market.yields(0.0005));
    LiveModel live = LiveModel.of(held(truth).fitHazard(rates, spreads));
    double[] row = spreads.rows[SEEN - 1];
    double[] given = rates.model().state();
    LocalDate[] days =
        live.date().plusDays(1).datesUntil(live.date().plusYears(300)).toArray(LocalDate[]::new);
    FactorModel before = live.model();
    assertThrows(
        IllegalArgumentException.class, () -> live.update(days[0], row, new double[] {-1}));
    assertThrows(IllegalArgumentException.class, () -> live.update(live.date(), row, given));
    assertEquals(before, live.model());

    // Vectors are boxed until the JIT has compiled their loops, so the best batch counts.
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int day = 0; least > 0 && day + 100 < days.length; ) {
      long start = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 100; i++) {
        live.update(days[day++], row, given);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - start);
    }
    assertEquals(0, least);
  }
}
