package org.creditkernel.cli.curves;

import static org.creditkernel.cli.Run.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurvesCommandTest {
  @Test
  void theBaseCaseLooksAsHurdAndYiDescribe() {
    Run run = Run.of("curves", example("hurd-yi.json"), "--maturities", "1M,1,3,10,30");
    for (String column : new String[] {"yield", "risky_yield"}) {
      double[] yields = run.numbers(column);
      assertTrue(yields[2] > yields[0] && yields[2] > yields[4], column);
    }
    double[] spread = run.numbers("spread");
    double[] correlation = run.numbers("correlation");
    for (int i = 1; i < spread.length; i++) {
      assertTrue(spread[i] > spread[i - 1]);
      assertTrue(correlation[i - 1] < correlation[i] && correlation[i] < 0);
    }
  }

  /** For Brownian r and h, the two survivals differ by the covariance of ∫r and ∫h, ρσσ′t³/3. */
  @Test
  void theTwoSurvivalsOfAGaussianModel() {
    String model =
        """
        {"factors": {"r": {"process": "vasicek", "kappa": 0, "theta": 0, "sigma": 0.01, "value": 0.03},
                     "h": {"process": "vasicek", "kappa": 0, "theta": 0, "sigma": 0.02, "value": 0.05}},
         "correlations": [["r", "h", -0.5]], "rate": {"r": 1}, "hazard": {"h": 1}}""";
    Run run = Run.withInput(model, "curves", "-", "--maturities", "3");
    double survival = Math.exp(-0.15 + 4e-4 * 4.5);
    assertEquals(survival, run.numbers("survival")[0], 1e-15);
    assertEquals(survival * Math.exp(-1e-4 * 9), run.numbers("forward_survival")[0], 1e-15);
    assertEquals(-0.5, run.numbers("correlation")[0], 1e-15);
  }

  @Test
  void withNoRateTheCdsSpreadIsLossTimesHazard() {
    String model =
        "{\"factors\": {}, \"rate\": {\"constant\": 0}, \"hazard\": {\"constant\": 0.02}}";
    Run run = Run.withInput(model, "curves", "-", "--maturities", "1,5", "--recovery", "0.25");
    assertArrayEquals(new double[] {0.015, 0.015}, run.numbers("cds_spread"), 1e-12);
    assertEquals(Double.NaN, run.numbers("correlation")[0]);
  }

  @Test
  void theTwoSurvivalsAreOneWhereDefaultIsIndependentOfTheRate() {
    for (String file : new String[] {"jlt.json", "fitted.json", "black-cox.json"}) {
      Run run = Run.of("curves", example(file), "--maturities", "1,10");
      assertArrayEquals(run.numbers("forward_survival"), run.numbers("survival"), 1e-13, file);
      assertTrue(run.numbers("survival")[1] < run.numbers("survival")[0], file);
    }
  }

  @Test
  void drawsFourPicturesAndKeepsTheNameAsText(@TempDir Path folder) throws IOException {
    String model =
        Files.readString(example("firm-i.json")).replace("\"i\"", "\"<script>i</script>\"");
    Run run = Run.withInput(model, "curves", "-", "--out", folder).succeeded();
    String page = Files.readString(folder.resolve("report.html"));
    assertEquals(4, page.split("<svg", -1).length - 1);
    assertFalse(page.contains("<script>"));
    assertEquals(run.out(), Files.readString(folder.resolve("curves.csv")));
  }

  @Test
  void badInputIsRefused() {
    Run.of("curves", example("hurd-yi.json"), "--maturities", "1,0").refused("--maturities");
    Run.of("curves", example("hurd-yi.json"), "--recovery", "1.5").refused("--recovery");
  }
}
