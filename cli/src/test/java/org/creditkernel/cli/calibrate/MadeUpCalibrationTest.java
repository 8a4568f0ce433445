package org.creditkernel.cli.calibrate;

import static org.creditkernel.cli.calibrate.CalibrateCommandTest.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The twin of {@link MarketCalibrationTest}, on histories whose model and noise are known. */
class MadeUpCalibrationTest {
  private static final double KAPPA = 0.3;
  private static final double THETA = 0.05;
  private static final double SIGMA = 0.06;
  private static final double NOISE_BP = 5;
  private static final int MONTHS = 60;
  private static final int[] YEARS = {1, 3, 10};

  @TempDir Path folder;

  /** Cox, Ingersoll and Ross's (1985) equation 23. */
  private static double zeroYield(double rate, double years) {
    double gamma = Math.sqrt(KAPPA * KAPPA + 2 * SIGMA * SIGMA);
    double grown = StrictMath.expm1(gamma * years);
    double divisor = (gamma + KAPPA) * grown + 2 * gamma;
    double logA = StrictMath.log(2 * gamma / divisor) + (gamma + KAPPA) * years / 2;
    return (2 * grown / divisor * rate - 2 * KAPPA * THETA / (SIGMA * SIGMA) * logA) / years;
  }

  private Path zeroYields() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("month,12M,36M,120M");
    double rate = 0.04;
    for (int month = 0; month < MONTHS; month++) {
      rate += KAPPA * (THETA - rate) / 12 + SIGMA * Math.sqrt(rate / 12) * random.nextGaussian();
      text.append('\n').append(YearMonth.of(2018, 1).plusMonths(month));
      for (int years : YEARS) {
        text.append(',')
            .append(100 * zeroYield(rate, years) + NOISE_BP / 100 * random.nextGaussian());
      }
    }
    return Files.writeString(folder.resolve("zeros.csv"), text);
  }

  private Json fit(String model, Object... options) throws IOException {
    Path out = folder.resolve("out");
    Run.of(
            Stream.concat(
                    Stream.of("calibrate", model, "--starts", 2, "--out", out), Stream.of(options))
                .toArray())
        .succeeded();
    return summary(out);
  }

  @Test
  void oneFactorRecoversItsModel() throws IOException {
    Json fit = fit("cir", "--zero-yields", zeroYields());
    assertEquals(MONTHS, fit.get("observations").number());
    Json sigma = fit.get("parameters").get("r.sigma");
    assertEquals(SIGMA, sigma.get("value").number(), 3 * sigma.get("standard_error").number());
    assertTrue(fit.get("mean_rmse_bp").number() < NOISE_BP);
  }

  @ParameterizedTest
  @CsvSource({"inverse-cir", "cir-2", "vasicek-3"})
  void otherModelsConvergeToNearTheNoise(String model) throws IOException {
    double rmse = fit(model, "--zero-yields", zeroYields()).get("mean_rmse_bp").number();
    assertTrue(rmse < 2 * NOISE_BP, rmse + " bp");
  }

  @Test
  void hurdAndYisTwoStepsConverge() throws IOException {
    fit(
        "hurd-yi",
        "--zero-yields",
        zeroYields(),
        "--cds",
        Run.example("calibrate-cds.csv"),
        "--to",
        2020);
    assertEquals(36, summary(folder.resolve("out/calibrate-cds")).get("observations").number());
  }

  @Test
  void chensTwoStepsConvergePastABadQuote() throws IOException {
    Path yields = zeroYields();
    List<String> lines = Files.readAllLines(yields);
    lines.set(20, lines.get(20).replaceFirst(",[^,]*$", ",25"));
    Files.write(yields, lines);
    Json wild =
        fit("chen", "--swap-rates", yields, "--cds", Run.example("calibrate-cds.csv"), "--to", 2020)
            .get("wild_quotes");
    assertEquals(1, wild.elements().size());
    assertEquals("2019-08-31", wild.elements().get(0).get("date").text());
  }
}
