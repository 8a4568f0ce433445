package org.creditkernel.cli.moments;

import static org.creditkernel.cli.Run.example;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MomentsCommandTest {
  private static double value(Run run, String key) {
    String line =
        run.succeeded()
            .out()
            .lines()
            .filter(l -> l.startsWith(key + ","))
            .findFirst()
            .orElseThrow();
    return line.endsWith(",") ? Double.NaN : Double.parseDouble(line.substring(key.length() + 1));
  }

  @Test
  void correctedVarianceAndD2OfTheBaseCase() {
    String table1 =
        """
        {"factors": {"x": {"process": "cir", "kappa": 0.13, "theta": %s, "sigma": 1.3, "value": 18}},
         "rate": {"1/x": 1}}"""
            .formatted(3.09 / 0.13);
    Run run = Run.withInput(table1, "moments", "-", "--horizons", "2Y,stationary");
    assertEquals(7.84492641885976e-4, value(run, "2.0,variance,1/x,"), 1e-17);
    double d2 = -value(run, "stationary,variance,1/x,") / value(run, "stationary,covariance,x,1/x");
    assertEquals(1.0754e-5, d2 * 0.002, 5e-10);
  }

  @Test
  void twoFirmsMoveAgainstTheRateAndEachOther() {
    Run run = Run.of("moments", example("firm-i.json"), example("firm-j.json"));
    assertTrue(value(run, "stationary,correlation,rate,hazard of i") < 0);
    assertTrue(value(run, "stationary,correlation,rate,hazard of j") < 0);
    assertTrue(value(run, "stationary,correlation,hazard of i,hazard of j") < 0);
    assertTrue(value(run, "5.0,default_correlation,hazard of i,hazard of j") < 0);
    assertTrue(run.err().contains("share: x, H"), run.err());
  }

  @Test
  void aMomentThatDoesNotExistIsEmptyAndExplained() {
    String model =
        """
        {"factors": {"x": {"process": "cir", "kappa": 1, "theta": 0.75, "sigma": 1, "value": 1}},
         "rate": {"1/x": 1}}""";
    Run run = Run.withInput(model, "moments", "-", "--horizons", "stationary");
    assertEquals(4, value(run, "stationary,mean,rate,"), 1e-14);
    assertEquals(Double.NaN, value(run, "stationary,variance,rate,"));
    assertTrue(run.err().contains("no finite variance"), run.err());
  }

  @Test
  void badInputIsRefused() {
    Run.of("moments", example("hurd-yi.json"), "--horizons", "-1").refused("--horizons", "-1");
    Run.of("moments", example("hurd-yi.json"), "--measure", "forward").refused("real-world");
    Run.of("moments", example("hurd-yi.json"), example("chen.json")).refused("one rate");
  }

  @Test
  void aMeanOnTheFellerBoundComesWithItsCause() {
    String model =
        """
        {"factors": {"x": {"process": "cir", "kappa": 0.05, "theta": 90.001, "sigma": 3, "value": 25}},
         "rate": {"1/x": 1},
         "description": {"doubts": [{"factor": "x", "affects": "real-world", "reason": "x.kappa is odd"}]}}""";
    String said = Run.withInput(model, "moments", "-").succeeded().err();
    assertTrue(said.contains("Feller bound") && said.contains("x.kappa is odd"), said);
    assertFalse(Run.withInput(model, "moments", "-", "--measure", "pricing").err().contains("odd"));
  }

  @Test
  void aFactorThatDiffersAndIsInNoRateIsEachFirmsOwn(@TempDir Path folder) throws IOException {
    String model =
        """
        {"factors": {"firm": {"process": "cir", "kappa": 1, "theta": %s, "sigma": 0.1, "value": 0.01}},
         "rate": {"constant": 0.03}, "hazard": {"firm": 1}}""";
    Path a = Files.writeString(folder.resolve("a.json"), model.formatted(0.01));
    Path b = Files.writeString(folder.resolve("b.json"), model.formatted(0.02));
    Run run = Run.of("moments", a, b);
    assertEquals(0.02, value(run, "stationary,mean,hazard of b,"), 1e-15);
    assertEquals(0, value(run, "stationary,covariance,hazard of a,hazard of b"));
    assertTrue(run.err().contains("firm_1, firm_2"), run.err());
  }

  @Test
  void fitsThatEndOnDifferentDatesShareTheFirstOnesRate(@TempDir Path folder) throws IOException {
    String model =
        """
        {"factors": {"r": {"process": "cir", "kappa": 1, "theta": 0.03, "sigma": 0.1, "value": %s}},
         "rate": {"r": 1}, "hazard": {"r": 0.5}}""";
    Path a = Files.writeString(folder.resolve("a.json"), model.formatted(0.01));
    Path b = Files.writeString(folder.resolve("b.json"), model.formatted(0.02));
    Run run = Run.of("moments", a, b, "--horizons", 1).succeeded();
    assertTrue(run.err().contains("all take the first one's, 0.01"), run.err());
    Files.writeString(b, model.formatted(0.01));
    assertEquals(Run.of("moments", a, b, "--horizons", 1).out(), run.out());
  }
}
