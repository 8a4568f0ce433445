package org.creditkernel.cli.market;

import static org.creditkernel.cli.Run.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurvesInModelFilesTest {
  private static final String QUOTED =
      "type,maturity,recovery\ncds,2025-06-20,0.4\ncds,2029-06-20,0.4\n";

  @TempDir Path folder;

  /** The model is JSON with single quotes. */
  private Run price(String model, String book, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("model.json"), model.replace('\'', '"'));
    return options.length == 0
        ? Run.withInput(book, "price", file, "-")
        : Run.withInput(book, "price", file, "-", options[0]);
  }

  @Test
  void fittedModelRepricesItsQuotes() {
    Run run = Run.withInput(QUOTED, "price", example("fitted.json"), "-");
    assertArrayEquals(new double[] {0.0052, 0.0112}, run.numbers("par_spread"), 1e-13);
  }

  @Test
  void bootstrapsOutputServesAsCurves() throws IOException {
    Path rates = Files.copy(example("usd-rates.csv"), folder.resolve("rates.csv"));
    Path quotes = example("cds-quotes.csv");
    Run curve =
        Run.of("bootstrap", rates, quotes, "--currency=USD", "--date=2024-06-14", "--recovery=0.4");
    Files.writeString(folder.resolve("hazard.csv"), curve.succeeded().out());
    String model =
        "{'curves': {'currency': 'USD', 'discount': 'rates.csv', 'hazard': 'hazard.csv'}}";
    Run run = price(model, QUOTED, "--valuation-date=2024-06-14");
    assertArrayEquals(new double[] {0.0052, 0.0112}, run.numbers("par_spread"), 1e-13);
  }

  @Test
  void datedBondIsPaidAfterHolidays() throws IOException {
    String model =
        "{'curves': {'date': '2024-06-14', 'discount': '5%', 'hazard': 0.02, 'holidays': ['2025-06-13']}}";
    Run run = price(model, "type,maturity\nbond,2025-06-13\ntreasury,2\n");
    assertArrayEquals(
        new double[] {Math.exp(-0.07 * 367 / 365), Math.exp(-0.1)}, run.numbers("price"), 1e-15);
  }

  @Test
  void datedBondsTakeTheirDayCountAndIssueDate() throws IOException {
    String book =
        """
        type,maturity,coupon,day_count,issue_date
        bond,2030-05-15,0.036,,
        treasury,2030-05-15,0.036,,
        bond,2030-05-15,0.036,act/360,2024-06-04
        """;
    Run run = price("{'rate': {'constant': 0}}", book, "--valuation-date=2024-06-14");
    assertArrayEquals(
        new double[] {0.0029, 0.018 * 30 / 184, 0.001}, run.numbers("accrued"), 1e-17);
    assertEquals(1 + 6 * 0.036 - 0.0029, run.numbers("clean_price")[0], 1e-15);
    assertArrayEquals(new double[3], run.numbers("quoted_yield"), 1e-15);
  }

  @Test
  void nameSelectsOneOfManyCurves() throws IOException {
    Files.writeString(folder.resolve("q.csv"), "name,5Y\na,100\nb,200\n");
    String model = "{'curves': {'discount': 0.03, 'hazard': 'q.csv', 'recovery': 0.4}}";
    String book = "type,maturity,recovery\ncds,5,0.4\n";
    price(model, book).refused("several curves");
    Run run = price(model.replace("}}", ", 'name': 'b'}}"), book);
    assertEquals(0.02, run.numbers("par_spread")[0], 1e-13);
  }

  @Test
  void refusesWhatIsMissingOrContradictory() throws IOException {
    String dated = "{'curves': {'date': '2024-06-14', 'discount': 0.03}}";
    price("{'rate': {'constant': 0.03}}", QUOTED).refused("row 2", "--valuation-date");
    price(dated, QUOTED, "--valuation-date=2024-06-17").refused("2024-06-17");
    price(dated, "type,maturity\nbond,2024-06-14").refused("row 2", "after the valuation date");
    price(dated, "type,maturity,frequency\ncds,2029-06-20,2").refused("standard CDS");
    price("{'curves': {'hazard': 0.02}}", QUOTED).refused("discount");
    price("{'curves': {'discont': 0.02}}", QUOTED).refused("discount");
    price("{'curves': {'discount': 'absent.csv'}}", QUOTED).refused("absent.csv");
  }
}
