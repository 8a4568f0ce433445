package org.creditkernel.cli.calibrate;

import static org.creditkernel.cli.calibrate.CalibrateCommandTest.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.json.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fits to real histories. The command succeeds only if every fit converges. */
@Tag("market-data")
class MarketCalibrationTest {
  private static final String CITI = "citi_cds_monthly_realigned";

  @TempDir Path out;

  private Json fitZeroYields(String model, Object from, Object to, Object... more)
      throws IOException {
    Object[] arguments = {
      "calibrate",
      model,
      "--zero-yields",
      Run.marketData("liu_wu_zero_monthly.csv"),
      "--from",
      from,
      "--to",
      to,
      "--maturities",
      "1Y,2Y,3Y,5Y,7Y,10Y,30Y",
      "--out",
      out
    };
    Run.of(Stream.concat(Stream.of(arguments), Stream.of(more)).toArray()).succeeded();
    return summary(out);
  }

  /** The references are from an independent iterated filter, written with SciPy. */
  @ParameterizedTest
  @CsvSource({"cir,3940,31.1", "inverse-cir,3879,32.9"})
  void oneFactorAgreesWithAnIndependentFit(String model, double logLikelihood, double rmse)
      throws IOException {
    Json fit = fitZeroYields(model, "1993-01", "2003-12");
    assertEquals(132, fit.get("observations").number());
    assertEquals(logLikelihood, fit.get("log_likelihood").number(), 1);
    assertEquals(rmse, fit.get("mean_rmse_bp").number(), 0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "cir,1961,36",
    "cir,2010,45",
    "inverse-cir,1975,45",
    "inverse-cir,2010,45",
    "cir-2,1993,15",
    "vasicek-3,1993,6"
  })
  void convergesInAnyDecade(String model, int from, double mostRmse) throws IOException {
    assertTrue(fitZeroYields(model, from, from + 9).get("mean_rmse_bp").number() < mostRmse);
  }

  /** The last decade, or with {@code -Ddecades.step=1} all 53. */
  static Stream<Arguments> severalFactorsInEachDecade() {
    int step = Integer.getInteger("decades.step", 53);
    return Stream.iterate(2013, from -> from >= 1961, from -> from - step)
        .flatMap(
            from ->
                Stream.of("cir-2", "vasicek-2", "cir-3", "vasicek-3")
                    .map(model -> Arguments.of(model, from)));
  }

  @ParameterizedTest
  @MethodSource("severalFactorsInEachDecade")
  void theDefaultSearchFindsWhatTwentyStartsFind(String model, int from) throws IOException {
    double found = fitZeroYields(model, from, from + 9).get("log_likelihood").number();
    double best =
        fitZeroYields(model, from, from + 9, "--starts", 20).get("log_likelihood").number();
    assertTrue(found > best - 0.5, found + " is short of " + best);
  }

  @Test
  void hurdAndYisTwoStepsConverge() throws IOException {
    Run.of(
            "calibrate",
            "hurd-yi",
            "--zero-yields",
            Run.marketData("liu_wu_zero_monthly.csv"),
            "--maturities",
            "1Y,5Y,10Y",
            "--cds",
            Run.marketData(CITI + ".csv"),
            "--to",
            2011,
            "--from",
            2006,
            "--out",
            out)
        .succeeded();
    assertEquals(72, summary(out.resolve(CITI)).get("observations").number());
  }

  /**
   * These years hold a bad quote, and bring quadratic factors to 0, where their prices are flat.
   */
  @Test
  void chensTwoStepsConvergeThroughTheCrisis() throws IOException {
    Run.of(
            "calibrate",
            "chen",
            "--swap-rates",
            Run.marketData("creditr_rates_USD.csv"),
            "--unit",
            "decimal",
            "--maturities",
            "6M,2Y,10Y,20Y",
            "--from",
            2006,
            "--to",
            2009,
            "--cds",
            Run.marketData(CITI + ".csv"),
            "--out",
            out)
        .succeeded();
    Json wild = summary(out).get("wild_quotes");
    assertEquals(1, wild.elements().size());
    assertEquals("2007-11-30", wild.elements().get(0).get("date").text());
  }
}
