package org.creditkernel.cli.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What calibrate writes, as the input of later commands. */
class FittedModelUseTest {
  private static final Path YIELDS = Run.example("calibrate-par-yields.csv");
  private static final Path CDS = Run.example("calibrate-cds.csv");

  @TempDir Path folder;

  private Run calibrate(String model, Object... options) {
    return Run.of(
            Stream.concat(
                    Stream.of("calibrate", model, "--starts", 1, "--out", folder),
                    Stream.of(options))
                .toArray())
        .succeeded();
  }

  private Json json(String file) throws IOException {
    return JsonReader.parse(file, Files.readString(folder.resolve(file)));
  }

  private static double parSpread(Path model) {
    return Run.withInput("type,maturity,coupon,recovery\ncds,5,0.01,0.4\n", "price", model, "-")
        .succeeded()
        .numbers("par_spread")[0];
  }

  private double fittedSpread(String firm, int fromEnd) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(firm).resolve("fitted.csv"));
    int column = List.of(lines.get(0).split(",", -1)).indexOf("5Y");
    return Double.parseDouble(lines.get(lines.size() - fromEnd).split(",", -1)[column]);
  }

  @Test
  void aPremiumThatOneMaturityCannotTellSaysSo() {
    calibrate(
        "duffee",
        "--par-yields",
        YIELDS,
        "--cds",
        CDS,
        "--cds-maturities",
        "5Y",
        "--fix",
        "firm.kappa,firm.sigma",
        "--recovery",
        0.25,
        "--to",
        2019);
    Run run = Run.of("premium", folder.resolve("calibrate-cds/model.json")).succeeded();
    assertTrue(run.err().contains("pass --recovery 0.25"), run.err());
    assertTrue(run.err().contains("cannot identify the price of risk of firm"), run.err());
  }

  @Test
  void updatingInTwoRunsIsUpdatingInOne() throws IOException {
    Path index = Files.copy(CDS, folder.resolve("index.csv"));
    calibrate(
        "duffee-2",
        "--par-yields",
        YIELDS,
        "--common",
        index,
        "--cds",
        CDS,
        "--to",
        2019,
        "--fix",
        "firm.kappa,firm.theta,firm.sigma,firm.lambda,hazard.r");
    assertEquals(
        "estimated",
        json("calibrate-cds/fit.json").get("parameters").get("hazard.credit").get("status").text());
    for (String step : List.of("once,2021", ".,2020", ".,2021")) {
      String[] parts = step.split(",", -1);
      Run.of(
              "update",
              folder,
              "--par-yields",
              YIELDS,
              "--common",
              index,
              "--cds",
              CDS,
              "--to",
              parts[1],
              "--out",
              folder.resolve(parts[0]))
          .succeeded();
    }
    assertTrue(json("calibrate-cds/filter.json").get("date").text().startsWith("2021-12"));
    assertEquals(
        parSpread(folder.resolve("once/calibrate-cds/model.json")),
        parSpread(folder.resolve("calibrate-cds/model.json")),
        1e-12);
    Run.of("update", folder, "--zero-yields", YIELDS, "--out", folder).refused("par yields");
    Run.of("update", folder, "--cds", CDS, "--recovery", 0.3, "--out", folder)
        .refused("--recovery");
  }

  @Test
  void aFirmOnADiscountCurveRepricesItsFitAndRegressesOnGivenSeries() throws IOException {
    Path curve =
        Files.writeString(folder.resolve("curve.csv"), "tenor,zero_rate\n1,1%\n5,4%\n10,6%\n");
    calibrate(
        "duffee",
        "--discount",
        curve,
        "--cds",
        CDS,
        "--explain",
        CDS,
        "--to",
        2019,
        "--intervals",
        39);
    Path model = folder.resolve("calibrate-cds/model.json");
    assertEquals(fittedSpread("calibrate-cds", 1), parSpread(model), 1e-12);
    assertEquals(
        parSpread(model), Run.of("premium", model).succeeded().numbers("par_spread")[0], 1e-4);
    Json fit = json("calibrate-cds/fit.json");
    Json itself =
        fit.get("regressions").elements().stream()
            .filter(row -> row.get("on").text().equals("5Y"))
            .findFirst()
            .orElseThrow();
    assertEquals(1, itself.get("correlation").number(), 1e-12);
    assertEquals(1e-4, itself.get("slope").number(), 1e-15);
    Json sigma = fit.get("parameters").get("firm.sigma");
    assertTrue(sigma.get("lower").number() < sigma.get("value").number());
    assertTrue(sigma.get("upper").number() > sigma.get("value").number());
  }
}
