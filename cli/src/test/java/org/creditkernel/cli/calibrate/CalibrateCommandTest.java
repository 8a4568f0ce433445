package org.creditkernel.cli.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example panels were drawn from the model in premium.json, with noise of 5 and 3 bp. */
class CalibrateCommandTest {
  private static final Path YIELDS = Run.example("calibrate-par-yields.csv");
  private static final Path SPREADS = Run.example("calibrate-cds.csv");

  @TempDir Path folder;

  static Json summary(Path out) throws IOException {
    return JsonReader.parse("fit.json", Files.readString(out.resolve("fit.json")));
  }

  private Run calibrate(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of("calibrate", "--out", folder.resolve("out")));
    all.addAll(List.of(arguments));
    return Run.of(all.toArray());
  }

  @Test
  void twoStepsRecoverTheModelAndLeaveFilesThatOtherCommandsRead() throws IOException {
    calibrate("duffee", "--par-yields", YIELDS, "--cds", SPREADS).succeeded();
    Path firm = folder.resolve("out/calibrate-cds");
    assertEquals(72, summary(firm).get("observations").number());
    Json sigma = summary(firm).get("parameters").get("firm.sigma");
    assertEquals(0.09, sigma.get("value").number(), 3 * sigma.get("standard_error").number());

    String[] last = Files.readAllLines(firm.resolve("fitted.csv")).get(72).split(",", -1);
    double fitted = Double.parseDouble(last[3]);
    assertEquals(
        fitted,
        Run.of("price", firm.resolve("model.json"), Run.example("calibrate-book.csv"))
            .numbers("par_spread")[2],
        1e-15);
    Run premium = Run.of("premium", firm.resolve("model.json"), firm.resolve("states.csv"));
    assertEquals(fitted, premium.numbers("par_spread")[71], 1e-15);
    assertEquals(last[0], premium.texts("date").get(71));
    assertTrue(Files.readString(firm.resolve("report.html")).contains("<svg"));
  }

  @Test
  void aFirmThatFailsIsNamedAndTheOthersAreWritten() throws IOException {
    Path broken = Files.writeString(folder.resolve("<b>roken.csv"), "date,5Y\n2020-01-31,soon\n");
    Run run = calibrate("duffee", "--par-yields", YIELDS, "--cds", broken, SPREADS, "--starts", 1);
    assertEquals(1, run.status(), run.err());
    assertTrue(run.err().contains("_b_roken: FAILED") && run.err().contains("row 2"), run.err());
    assertTrue(Files.exists(folder.resolve("out/calibrate-cds/model.json")));
    assertFalse(Files.readString(folder.resolve("out/report.html")).contains("<b>roken"));
  }

  @Test
  void fitsTreasuryPricesGivenTheirTerms() throws IOException {
    Path terms =
        Files.writeString(
            folder.resolve("terms.csv"),
            "id,type,maturity,coupon\nA,treasury,2025-06-30,0\nB,treasury,2035-06-30,0\n");
    StringBuilder prices = new StringBuilder("date,A,B\n");
    for (int month = 0; month < 24; month++) {
      LocalDate date = LocalDate.of(2020, 6, 30).plusMonths(month);
      double life = 5 - month / 12.0;
      prices.append(
          date
              + ","
              + 100 * Math.exp(-0.03 * life)
              + ","
              + 100 * Math.exp(-0.03 * (life + 10))
              + "\n");
    }
    Path panel = Files.writeString(folder.resolve("prices.csv"), prices);
    calibrate(
            "vasicek", "--treasury-prices", panel, "--bonds", terms, "--fix", "lambda=0,kappa=0.5")
        .succeeded();
    assertEquals(
        0.03,
        summary(folder.resolve("out")).get("parameters").get("r.theta").get("value").number(),
        1e-4);
    calibrate("vasicek", "--treasury-prices", panel).refused("--bonds");
    calibrate("duffee", "--par-yields", YIELDS, "--bond-prices", panel, "--bonds", terms)
        .refused("only Treasuries");
  }

  @Test
  void refusesBadInputAndWritesNothing() throws IOException {
    calibrate("cri", "--par-yields", YIELDS).refused("cri", "cir");
    calibrate("cir").refused("exactly one of");
    calibrate("cir", "--par-yields", YIELDS, "--cds", SPREADS).refused("no hazard");
    calibrate("cir", "--par-yields", YIELDS, "--fix", "r.kapa=1").refused("r.kapa", "r.kappa");
    calibrate("cir", "--par-yields", YIELDS, "--fix", "noise.4Y=1bp").refused("noise.4Y");
    calibrate("cir", "--par-yields", YIELDS, "--maturities", "4Y").refused("no column");
    calibrate("cir", "--par-yields", YIELDS, "--from", "2023-10").refused("at least 8 dates");
    calibrate("cir", "--par-yields", YIELDS, "--starts", 0).refused("starts");
    calibrate("duffee", "--par-yields", YIELDS, "--cds", SPREADS, "--recovery", 1)
        .refused("recovery");
    Path decimals =
        Files.writeString(folder.resolve("decimals.csv"), "date,5Y\n2020-01-31,0.031\n");
    calibrate("cir", "--zero-yields", decimals).refused("--unit decimal");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void thePremiumIsZeroWithoutAPriceOfRisk() throws IOException {
    String model = Files.readString(Run.example("premium.json"));
    assertTrue(Run.withInput(model, "premium", "-").numbers("premium")[0] > 0.002);
    assertEquals(
        0, Run.withInput(model.replace("-0.3", "0"), "premium", "-").numbers("premium")[0]);
    Run.withInput("r,firm\n0.03,-1\n", "premium", Run.example("premium.json"), "-")
        .refused("row 2", "firm");
    Run.withInput("date,r,firm\nTotal,0.03,0.01\n", "premium", Run.example("premium.json"), "-")
        .refused("Total", "not a date");
  }
}
