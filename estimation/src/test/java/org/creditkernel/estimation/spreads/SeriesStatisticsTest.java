package org.creditkernel.estimation.spreads;

import static org.creditkernel.estimation.spreads.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesStatisticsTest {
  @Test
  void summarisesATwoPointLaw() {
    Summary summary =
        Summary.of(
            SpreadSeries.of(
                IntStream.range(0, 100).mapToDouble(t -> t % 5 == 0 ? 2 : 1).toArray()));
    double variance = 0.2 * 0.8;
    assertEquals(100, summary.observations());
    assertEquals(1.2, summary.mean(), 1e-14);
    assertEquals(Math.sqrt(variance * 100 / 99), summary.sd(), 1e-14);
    assertEquals(1, summary.minimum());
    assertEquals(2, summary.maximum());
    assertEquals(0.6 / Math.sqrt(variance), summary.skewness(), 1e-13);
    assertEquals((1 - 3 * variance) / variance, summary.kurtosis(), 1e-13);
  }

  @Test
  void randomWalksAreRejectedAtTheStatedRates() {
    int walks = 6000;
    DickeyFuller[] tests =
        IntStream.range(0, walks)
            .mapToObj(seed -> DickeyFuller.of(Samples.of(new Ckls(0, 0, 0.05, 0), 2, 100, seed)))
            .toArray(DickeyFuller[]::new);
    double[] levels = {0.01, 0.05, 0.1, 0.5, 0.8};
    long[] counts = {
      Arrays.stream(tests).filter(test -> test.statistic() < test.critical1()).count(),
      Arrays.stream(tests).filter(test -> test.statistic() < test.critical5()).count(),
      Arrays.stream(tests).filter(test -> test.statistic() < test.critical10()).count(),
      Arrays.stream(tests).filter(test -> test.pValue() < 0.5).count(),
      Arrays.stream(tests).filter(test -> test.pValue() < 0.8).count()
    };
    for (int i = 0; i < levels.length; i++) {
      assertEquals(
          levels[i],
          (double) counts[i] / walks,
          4 * Math.sqrt(levels[i] * (1 - levels[i]) / walks));
    }
  }

  @Test
  void pValuesAgreeWithTheCriticalValuesOfALongSeries() {
    DickeyFuller test = DickeyFuller.of(Samples.of(new Ckls(0.01, -0.01, 0.04, 0), 1, 20_000, 1));
    assertTrue(test.statistic() < test.critical1());
    assertEquals(0.01, DickeyFuller.probabilityBelow(test.critical1()), 2e-4);
    assertEquals(0.05, DickeyFuller.probabilityBelow(test.critical5()), 5e-4);
    assertEquals(0.1, DickeyFuller.probabilityBelow(test.critical10()), 5e-4);
    assertEquals(0, DickeyFuller.probabilityBelow(-60));
    assertEquals(1, DickeyFuller.probabilityBelow(20));
  }

  @Test
  void refusesSeriesWithNothingToEstimate() {
    assertRefused("too few observations (29)", () -> SpreadSeries.of(new double[29]));
    assertRefused("too many", () -> SpreadSeries.of(new double[1_000_001]));
    double[] rounded = IntStream.range(0, 50).mapToDouble(t -> (t / 7.0 + 1.1) - t / 7.0).toArray();
    assertRefused("constant at 1.1,", () -> SpreadSeries.of(rounded));
    rounded[49] = 2;
    assertRefused("until its last day", () -> SpreadSeries.of(rounded));
    rounded[7] = Double.NaN;
    assertRefused("spread 8", () -> SpreadSeries.of(rounded));
    SpreadSeries ramp =
        SpreadSeries.of(IntStream.range(0, 50).mapToDouble(t -> 1 + t / 100.0).toArray());
    assertRefused("no volatility", () -> DickeyFuller.of(ramp));
    assertRefused("no volatility", () -> Ckls.fit(ramp));
  }
}
