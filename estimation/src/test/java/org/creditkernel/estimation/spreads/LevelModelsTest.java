package org.creditkernel.estimation.spreads;

import static org.creditkernel.estimation.spreads.Samples.assertCovers;
import static org.creditkernel.estimation.spreads.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.creditkernel.estimation.spreads.Ckls.Restriction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelModelsTest {
  private static final SpreadSeries SERIES =
      Samples.of(new Ckls(0.04, -0.02, 0.03, 0.8), 2, 2000, 1);

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.94, 1.6})
  void recoversCkls(double gamma) {
    SpreadFit<Ckls> fit =
        Ckls.fit(Samples.of(new Ckls(0.0133, -0.0071, 0.02, gamma), 2, 20_000, 2));
    assertTrue(fit.converged());
    assertCovers(0.0133, fit.parameter("alpha"));
    assertCovers(-0.0071, fit.parameter("beta"));
    assertCovers(0.02, fit.parameter("sigma"));
    assertCovers(gamma, fit.parameter("gamma"));
  }

  @Test
  void recoversTheOrnsteinUhlenbeckProcessWhereEulerIsBiased() {
    double decay = Math.exp(-100.0 / 250);
    SpreadSeries series =
        Samples.of(
            new Ckls(1.5 * (1 - decay), decay - 1, 2 * Math.sqrt((1 - decay * decay) / 200), 0),
            1.5,
            20_000,
            3);
    SpreadFit<OrnsteinUhlenbeck> fit = OrnsteinUhlenbeck.fit(series);
    assertCovers(150, fit.parameter("alpha"));
    assertCovers(-100, fit.parameter("beta"));
    assertCovers(2, fit.parameter("sigma"));
    SpreadFit<Ckls> euler = Ckls.fit(series, Restriction.VASICEK);
    assertEquals(euler.logLikelihood(), fit.logLikelihood(), 1e-8);
    assertEquals(euler.process().halfLife(), fit.process().halfLife(), 1e-14);
    assertEquals(euler.process().longRunLevel(), fit.process().longRunLevel(), 1e-12);
    assertEquals(Math.log(2) / 100, fit.process().halfLife(), 4e-4);
  }

  @ParameterizedTest
  @EnumSource
  void noFreeParameterCanRaiseTheLikelihood(Restriction restriction) {
    for (SpreadFit<Ckls> fit : List.of(Ckls.fit(SERIES, restriction), Ckls.fit(SERIES))) {
      assertEquals(Samples.logLikelihood(fit.process(), SERIES), fit.logLikelihood(), 1e-8);
      List<Estimate> estimates = List.copyOf(fit.parameters().values());
      int[] free =
          IntStream.range(0, 4).filter(i -> estimates.get(i).standardError() > 0).toArray();
      assertEquals(fit.freeParameters(), free.length);
      for (int i : free) {
        for (double step : new double[] {-1e-3, 1e-3}) {
          double[] p = estimates.stream().mapToDouble(Estimate::value).toArray();
          p[i] += step * estimates.get(i).standardError();
          assertTrue(
              Samples.logLikelihood(new Ckls(p[0], p[1], p[2], p[3]), SERIES)
                  < fit.logLikelihood());
        }
      }
    }
  }

  @Test
  void standardErrorsMatchTheScatterOverManySamples() {
    List<SpreadFit<Ckls>> ckls =
        IntStream.range(0, 300)
            .mapToObj(seed -> Ckls.fit(Samples.of(new Ckls(0.2, -0.1, 0.06, 1), 2, 1000, seed)))
            .toList();
    List<SpreadFit<OrnsteinUhlenbeck>> exact =
        IntStream.range(0, 300)
            .mapToObj(
                seed ->
                    OrnsteinUhlenbeck.fit(Samples.of(new Ckls(0.2, -0.1, 0.1, 0), 2, 1000, seed)))
            .toList();
    for (List<? extends SpreadFit<?>> fits : List.of(ckls, exact)) {
      for (String name : fits.get(0).parameters().keySet()) {
        double scatter =
            StandardDeviation.of(
                    fits.stream().mapToDouble(fit -> fit.parameter(name).value()).toArray())
                .getAsDouble();
        double error =
            fits.stream()
                .mapToDouble(fit -> fit.parameter(name).standardError())
                .average()
                .orElseThrow();
        assertEquals(1, error / scatter, 0.17, name);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"VASICEK", "BRENNAN_SCHWARTZ"})
  void trueRestrictionsAreRejectedAtTheStatedRate(Restriction restriction) {
    Ckls truth = new Ckls(0.2, -0.1, 0.1, restriction == Restriction.VASICEK ? 0 : 1);
    long rejected =
        IntStream.range(0, 600)
            .mapToObj(seed -> Samples.of(truth, 2, 400, seed))
            .filter(
                series ->
                    LikelihoodRatio.of(Ckls.fit(series, restriction), Ckls.fit(series)).pValue()
                        < 0.2)
            .count();
    assertEquals(0.2, rejected / 600.0, 4 * Math.sqrt(0.2 * 0.8 / 600));
  }

  @Test
  void gammaStopsAtZeroWhereVolatilityFallsWithTheLevel() {
    double[] s = SERIES.toArray();
    SpreadFit<Ckls> fit =
        Ckls.fit(
            SpreadSeries.of(IntStream.range(0, s.length).mapToDouble(t -> 10 - s[t]).toArray()));
    assertEquals(new Estimate(0, Double.NaN), fit.parameter("gamma"));
    assertTrue(fit.converged());
  }

  @Test
  void aSpreadOfZeroLeavesOnlyGammaZero() {
    double[] s = SERIES.toArray();
    s[10] = 0;
    s[11] = -0.1;
    SpreadSeries series = SpreadSeries.of(s);
    assertEquals(Ckls.fit(series, Restriction.VASICEK).process(), Ckls.fit(series).process());
    assertRefused("exactly 0", () -> Ckls.fit(series, Restriction.COX_INGERSOLL_ROSS));
  }

  @Test
  void refusesWhatHasNoAnswer() {
    assertRefused(
        "not changes",
        () -> OrnsteinUhlenbeck.fit(Samples.of(new Ckls(3, -1.5, 0.1, 0), 2, 200, 1)));
    assertRefused(
        "special case",
        () -> LikelihoodRatio.of(Ckls.fit(SERIES), Ckls.fit(SERIES, Restriction.MERTON)));
    assertRefused("gamma", () -> new Ckls(0, 0, 1, Double.NaN));
    assertEquals(Double.POSITIVE_INFINITY, new Ckls(0, 0.01, 1, 0).halfLife());
    assertEquals(Double.NaN, new OrnsteinUhlenbeck(1, 0, 1).longRunLevel());
  }
}
