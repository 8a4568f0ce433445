package org.creditkernel.cli.ratings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RatingsCommandTest {
  /** Runs the command on a table whose lines are separated by bars. */
  private static Run table(String lines, String options) {
    return Run.withInput(lines.replace('|', '\n'), (Object[]) ("ratings - " + options).split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.9,0.08,0.02|0.1,0.8,0.1",
        "0.9,0.08,0.02|0.1,0.8,0.1|0,0,1",
        "90%,8%,2%|10%,80%,10%",
        "0,1,2|0.9,0.08,0.02|0.1,0.8,0.1|0,0,1",
        ",0,1,2|0,0.9,0.08,0.02|1,0.1,0.8,0.1|2,0,0,1",
        "A,A-,D|90.0,8,2|10,80,10",
        "A,A-,D|A,90,8,2|A-,10,80,10",
        "A,45,4,1|B,1,8,1|D,0,0,0",
        "45,4,1,50|8,64,8,20",
        "0.45,0.04,0.01,0.5|0.08,0.64,0.08,0.2|0,0,1,0",
        "from,B,A,WR,Default,Total|A,4,45,50,1,100|B,64,8,20,8,100|WR,-,-,100,-,100",
        "from,D,A,B|D,1,0,0|A,0.02,0.9,0.08|B,0.1,0.1,0.8",
        "One-year rates, 1981 to 2016||,from/to,A,B,D|,A,90,8,2|,B,10,80,10|Source: an agency",
        "D,B,A,from|2,8,90,A|10,80,10,B",
        "from,A,B,D,note|A,90,8,2,checked|B,10,80,10,",
        "from;A;B;D|A;0,9;0,08;0,02|B;0,1;0,8;0,1"
      })
  void everyLayoutGivesTheSameTable(String lines) {
    assertArrayEquals(
        new double[] {0.02, 0.1},
        table(lines, "--defaults 1").numbers("default_probability"),
        1e-15);
  }

  @Test
  void theGeneratorIsPerYearAndReadsBack() {
    Run generator = table("0.81,0.19", "--horizon 2Y --names X");
    assertEquals(List.of("X", "default"), generator.texts("from"));
    assertEquals(-Math.log(0.9), generator.numbers("default")[0], 1e-15);
    assertEquals(0.1, table(generator.out(), "--transitions 1").numbers("default")[0], 1e-15);
    assertEquals(0.125, table("0,5", "--firm-years 40").numbers("default")[0]);
  }

  @Test
  void theRepairIsReported() {
    String note = table("0.9,0.0998,0|0,0.8,0.2", "--repair diagonal").succeeded().err();
    assertTrue(note.contains("rescaled by up to 2.0e-04") && note.contains("repaired: 1"), note);
  }

  @Test
  void badTablesAreRefusedByCause() {
    table("0.2,0.7,0.1|0.7,0.2,0.1", "").refused("no real logarithm");
    table("0.9,0.1|0.2,0.8", "").refused("2 by 2", "default");
    table("A,0.9,0.08,0.02|B,0.1,0.7,0.1", "").refused("from B sum to 0.9");
    table("0.9,0.08,0.02|0.1,0.9", "").refused("row 2", "same number");
    table("0.9,0.08,0.02|0.1,0.8,x", "").refused("row 2", "x");
    table("from,A,B,D|A,90,8,2|C,10,80,10", "").refused("\"C\" has no column");
    table("from,A,B,D|A,90,8,2", "").refused("1 ratings have a row");
    table("words", "").refused("no table");
    table("0.9,0.1", "--names A,B").refused("2 names");
  }

  @ParameterizedTest
  @CsvSource({
    "JLT.csv, 1, 0.2319",
    "creditmetrics_R_package_pct.csv, 1, 0.1979",
    "sp_2000_transition_counts.csv, 1, 0.172727",
    "sp_1981-2016.csv, 1, 0.316511",
    "sp_1981-2016.csv, 2, 0.46775"
  })
  @Tag("market-data")
  void publishedTablesGiveBackTheirWorstRatingsDefaults(String file, int years, double expected) {
    Run run = Run.of("ratings", Run.marketData(file), "--horizon", years, "--defaults", years);
    double[] defaults = run.numbers("default_probability");
    double reported = Double.parseDouble(run.err().replaceAll("(?s).*reproduced within ", ""));
    assertTrue(reported < 0.01, run.err());
    // The report has two digits.
    assertEquals(expected, defaults[6], 1.05 * reported);
  }

  @Test
  @Tag("market-data")
  void publishedTablesWithoutALogarithmAreRefused() {
    Path file = Run.marketData("sp_1981-2016.csv");
    Run.of("ratings", file, "--horizon", 10).refused("no real logarithm");
    Run.of("ratings", file, "--horizon", 20).refused("no real logarithm");
    Run.of("ratings", file, "--horizon", 4).refused("1, 2, 3, 5, 7, 10, 15, 20");
  }

  /** Laid out as an agency's: the horizons on top, then a block in percent for each. */
  @Test
  void aTableOfSeveralHorizonsGivesBackItsDefaultsOrIsRefused() {
    String blocks =
        "From States,To States,Periods,Tenor,Tenor,Tenor|2,4,3,1,2,10"
            + "|80,7,3,10,,|9,63,18,10,,|63,10,7,20,,|12,42,26,20,,|10,30,10,50,,|20,5,25,50,,";
    assertArrayEquals(
        new double[] {3.0 / 90, 18.0 / 90},
        table(blocks, "--horizon 1 --defaults 1").numbers("default_probability"),
        1e-12);
    assertArrayEquals(
        new double[] {7.0 / 80, 26.0 / 80},
        table(blocks, "--horizon 2 --defaults 2").numbers("default_probability"),
        1e-12);
    table(blocks, "--horizon 10").refused("no real logarithm");
    table(blocks, "--horizon 4").refused("1, 2, 10");
  }

  @Test
  void aModelWithOneRatingHasAFlatHazard(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("model.json"),
            """
            {"rate": 0.03, "ratings":
              {"table": [[-0.01, 0.01]], "names": ["B"], "rating": "b", "risk_premia": 2, "scale": 1.5}}
            """);
    Run run = Run.of("ratings", model, "--defaults", 5, "--recovery", 0);
    assertEquals(-Math.expm1(-0.15), run.numbers("default_probability")[0], 1e-15);
    assertEquals(0.03, run.numbers("spread")[0], 1e-14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jlt.json", "lando.json"})
  void priceAgreesWithTheTableByRating(String file) {
    double[] byRating = Run.of("ratings", Run.example(file), "--defaults", 5).numbers("par_spread");
    Run price = Run.of("price", Run.example(file), Run.example("firm-book.csv"));
    assertEquals(byRating[3], price.numbers("par_spread")[2], 1e-15);
    String rows = "type,maturity,recovery,rating\ncds,5,0.4,ccc\n";
    assertEquals(
        byRating[6],
        Run.withInput(rows, "price", Run.example(file), "-").numbers("par_spread")[0],
        1e-15);
    for (int i = 2; i < byRating.length; i++) {
      assertTrue(byRating[i] > byRating[i - 1]);
    }
  }
}
