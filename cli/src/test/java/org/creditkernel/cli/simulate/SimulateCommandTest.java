package org.creditkernel.cli.simulate;

import static org.creditkernel.cli.Run.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  private static final Path MODEL = example("hurd-yi.json");
  private static final String BOOK =
      """
      type,maturity,coupon,recovery,x
      cds,3,0.01,0.4,
      bond,2,0.05,0.4,9
      treasury,1,,,
      """;

  private static Run simulate(List<?> first, Object... more) {
    List<Object> args = new ArrayList<>(List.of("simulate"));
    args.addAll(first);
    args.addAll(List.of(more));
    return Run.withInput(BOOK, args.toArray());
  }

  @Test
  void outputDependsOnTheSeedAndNotOnTheThreads() {
    for (List<?> args :
        List.of(
            List.of("paths", MODEL, "--paths", 250),
            List.of("defaults", example("firm-i.json"), example("firm-j.json"), "--paths", 100),
            List.of("ratings", example("lando.json"), "--paths", 200),
            List.of("prices", MODEL, "-", "--paths", 900))) {
      String alone = simulate(args, "--threads", 1).succeeded().out();
      assertEquals(alone, simulate(args, "--threads", 5).succeeded().out());
      assertNotEquals(alone, simulate(args, "--seed", 2).succeeded().out());
    }
  }

  @Test
  void pricesAgreeWithThePriceCommandInEachRowsState() {
    Run run = simulate(List.of("prices", MODEL, "-", "--paths", 3000));
    double[] exact = Run.withInput(BOOK, "price", MODEL, "-").numbers("price");
    assertArrayEquals(exact, run.numbers("closed_form"));
    for (int row = 0; row < exact.length; row++) {
      assertEquals(exact[row], run.numbers("price")[row], 4 * run.numbers("standard_error")[row]);
    }
  }

  @Test
  void pathsOfAFittedModelStartOnItsCurves() {
    Run path = simulate(List.of("paths", example("fitted.json"), "--paths", 1, "--years", 1));
    Run curves = Run.of("curves", example("fitted.json"), "--maturities", "0.0001");
    assertEquals(curves.numbers("yield")[0], path.numbers("rate")[0], 1e-9);
    assertEquals(curves.numbers("spread")[0], path.numbers("hazard")[0], 1e-9);
  }

  @Test
  void aStepThatIsTooLongIsReported(@TempDir Path folder) throws IOException {
    Path book = Files.writeString(folder.resolve("book.csv"), "type,maturity\nbond,1\n");
    String fast =
        """
        {"factors": {"h": {"process": "cir", "kappa": 200, "theta": 0.01, "sigma": 0.01, "value": 1}},
         "rate": {"constant": 0.03}, "hazard": {"h": 1}}""";
    Run biased = Run.withInput(fast, "simulate", "prices", "-", book, "--paths", 50);
    assertTrue(biased.succeeded().err().contains("--steps-per-year"), biased.err());
  }

  @Test
  void aCohortsSurvivorsFollowThePathsOwnHazard() {
    Run run = simulate(List.of("defaults", MODEL, "--copies", 40_000, "--paths", 3, "--by-path"));
    assertArrayEquals(run.numbers("conditional_survival"), run.numbers("surviving_share"), 0.005);
  }

  @Test
  void aPanelWithoutNoiseHoldsThePricesAtItsStates(@TempDir Path folder) throws IOException {
    Path states = folder.resolve("states.csv");
    List<?> args = List.of("panel", MODEL, "--years", 1, "--noise-bp", 0, "--maturities", "5");
    Run yields = simulate(args, "--states", states);
    assertEquals(
        List.of("2000-01-31", "2000-02-29", "2000-03-31"), yields.texts("date").subList(0, 3));
    String state = Files.readAllLines(states).get(13).replace("2001-01-31", "");
    String book = "type,maturity,recovery,x,firm\ntreasury,5," + state + "\ncds,5,0.4" + state;
    Run exact = Run.withInput(book, "price", MODEL, "-");
    assertEquals(100 * exact.numbers("yield")[0], yields.numbers("5Y")[12], 1e-12);
    Run spreads = simulate(args, "--quotes", "cds-spreads");
    assertEquals(1e4 * exact.numbers("par_spread")[1], spreads.numbers("5Y")[12], 1e-10);
  }

  @Test
  void calibrateRecoversTheModelOfAPanel(@TempDir Path folder) {
    String truth =
        """
        {"factors": {"r": {"process": "vasicek", "kappa": 0.3, "theta": 0.04, "sigma": 0.015, "value": 0.03}},
         "rate": {"r": 1}}""";
    String panel = Run.withInput(truth, "simulate", "panel", "-", "--years", 20).succeeded().out();
    Run fit =
        Run.withInput(
            panel, "calibrate", "vasicek", "--zero-yields", "-", "--out", folder, "--starts", 1);
    Map.of("r.sigma", 0.015, "noise.5Y", 5e-4)
        .forEach(
            (name, value) -> {
              int row = fit.texts("parameter").indexOf(name);
              assertEquals(
                  value, fit.numbers("value")[row], 4 * fit.numbers("standard_error")[row]);
            });
  }

  @Test
  void aValueThatNoPathReachesIsReported(@TempDir Path folder) throws IOException {
    Path book = Files.writeString(folder.resolve("book.csv"), "type,maturity\ncds,0.5\n");
    Run run = Run.of("simulate", "prices", example("black-cox.json"), book, "--paths", 2);
    assertTrue(run.succeeded().err().contains("raise --paths"), run.err());
  }

  @Test
  void badInputIsRefused() throws IOException {
    String negative = Files.readString(MODEL).replace("0.0001", "-0.0001");
    Run.withInput(negative, "simulate", "defaults", "-").refused("never negative");
    simulate(List.of("path", MODEL)).refused("did you mean", "paths");
    simulate(List.of("prices", MODEL)).refused("INSTRUMENTS.csv");
    simulate(List.of("ratings", MODEL)).refused("ratings");
    simulate(List.of("prices", MODEL, "-", "--measure", "real-world")).refused("does not apply");
    simulate(List.of("paths", MODEL, "--paths", 0)).refused("--paths");
    simulate(List.of("paths", MODEL, "--paths", 100_000_000)).refused("million rows");
    simulate(List.of("panel", MODEL, "--start", "9999-01-31")).refused("9999");
    simulate(List.of("panel", MODEL, "--noise-bp", -1)).refused("--noise-bp");
  }
}
