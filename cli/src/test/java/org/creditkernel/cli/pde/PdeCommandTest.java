package org.creditkernel.cli.pde;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdeCommandTest {
  private static final String STILL =
      """
      {"parameters": {"k": 3}, "drift": 0, "volatility": 0, "rate": 0, "value": 2, "grid": {"low": 1, "high": 3}%s}
      """;

  private static Run solve(Path folder, String model, String claims) throws IOException {
    Path file = Files.writeString(folder.resolve("model.json"), model);
    return Run.withInput(claims, "pde", file, "-", "--intervals", 20, "--steps", 100);
  }

  private static Run flow(Path folder, String formula) throws IOException {
    return solve(folder, STILL.formatted(""), "type,maturity,flow\nclaim,1,\"" + formula + "\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jlt.json", "lando.json"})
  void agreesWithPriceWithinItsOwnErrorEstimate(String model) {
    Path book = Run.example("firm-book.csv");
    double[] exact = Run.of("price", Run.example(model), book).numbers("price");
    Run run = Run.of("pde", Run.example(model), book, "--intervals", 200, "--steps", 80);
    for (int i = 0; i < exact.length; i++) {
      assertTrue(run.numbers("error")[i] < 1e-4);
      assertEquals(exact[i], run.numbers("price")[i], 1.5 * run.numbers("error")[i]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-x^2; -4",
        "2^k^2; 512",
        "1/2*x - 1e-1; 0.9",
        "max(x - k, -2) + min(1, x); 0",
        "x + 1 >= k; 1",
        "log(exp(x)) * -k; -6",
        "x^-1; 0.5",
        "2 * t; 1",
        "x>-1; 1",
        "x\u00a0– 3; -1",
        "1bp; 1e-4",
        "(2); 2"
      })
  void formulasMeanWhatTheySay(String formula, double expected, @TempDir Path folder)
      throws IOException {
    assertEquals(expected, flow(folder, formula).numbers("price")[0], 1e-11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 x",
        "(x",
        "x)",
        "x +",
        "max(x)",
        "max(1, 2, 3)",
        "x * 5%",
        "x ** 2",
        "x * 1..2",
        "(1, 2)",
        "exp",
        "1 2 +"
      })
  void badFormulasAreRefused(String formula, @TempDir Path folder) throws IOException {
    flow(folder, formula).refused("row 2", "is not a formula");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,5 * x", "exp(0,5)", "max(x - 0,03, 0)", "max(x; 0)"})
  void spreadsheetPunctuationIsNamed(String formula, @TempDir Path folder) throws IOException {
    flow(folder, formula).refused("row 2", "decimals with a point");
  }

  @Test
  void aPercentageInAFormulaIsNamed(@TempDir Path folder) throws IOException {
    flow(folder, "x * 5%").refused("row 2", "percentage as a decimal");
  }

  @Test
  void ratingsAreNamesInFormulasAndAColumn(@TempDir Path folder) throws IOException {
    String ratings =
        """
        , "ratings": {"table": [[-0.1, 0.1, 0], [0, 0, 0], [0, 0, 0]], "names": ["A", "B"], "rating": "A", "scale": "x"}
        """;
    double[] prices =
        solve(
                folder,
                STILL.formatted(ratings),
                "type,maturity,payoff,rating\nclaim,1,rating >= B,\nclaim,1,rating >= B,B\n")
            .numbers("price");
    assertEquals(-Math.expm1(-0.2), prices[0], 1e-4);
    assertEquals(1, prices[1], 1e-13);
  }

  @Test
  void badInputIsRefusedByCause(@TempDir Path folder) throws IOException {
    flow(folder, "sqr(x)").refused("\"sqr\"", "sqrt");
    flow(folder, "1 / (x - 1)").refused("row 2", "flow", "x = 1.0");
    String model = STILL.formatted("");
    solve(folder, model, "type,maturity,x\nbond,1,7\n").refused("off the grid");
    solve(folder, model, "type,maturity,payoff\nbond,1,x\n").refused("for the type claim");
    solve(folder, model, "type,maturity\nclaim,1\n").refused("needs a payoff");
    Run.of("pde", Run.example("chen.json"), Run.example("firm-book.csv")).refused("one factor");
  }
}
