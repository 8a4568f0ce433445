package org.creditkernel.cli.market;

import static org.creditkernel.cli.Run.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootstrapCommandTest {
  private static final Path RATES = example("usd-rates.csv");

  private static Run bootstrap(String quotes, String... options) {
    Stream<Object> usual =
        Stream.of("bootstrap", RATES, "-", "--currency=USD", "--date=2024-06-14", "--recovery=0.4");
    return Run.withInput(quotes, Stream.concat(usual, Stream.of(options)).toArray());
  }

  @Test
  void bothLayoutsRepriceAndSortTenors() {
    Run rows = bootstrap("tenor,spread\n10Y,0.015\n1Y,0.005\n6M,0.004\n");
    assertEquals(List.of("6M", "1Y", "10Y"), rows.texts("tenor"));
    assertArrayEquals(new double[] {0.004, 0.005, 0.015}, rows.numbers("par_spread"), 1e-15);
    assertEquals(rows.out(), bootstrap("10Y,1Y,3Y,6M\n150,50,,40\n").succeeded().out());
  }

  @Test
  void anUpfrontOfNothingIsPar() {
    Run run = bootstrap("tenor,spread,upfront,coupon\n1Y,0.005,,\n3Y,,0,0.01\n5Y,,2%,0.01\n");
    assertEquals(0.01, run.numbers("par_spread")[1], 1e-15);
    assertTrue(run.numbers("par_spread")[2] > 0.014);
  }

  @Test
  void printedDiscountCurveReadsBack() {
    Run first = Run.of("bootstrap", RATES, "--currency=USD", "--date=2024-06-14").succeeded();
    Run second = Run.withInput(first.out(), "bootstrap", "-");
    assertArrayEquals(first.numbers("discount_factor"), second.numbers("discount_factor"), 1e-15);
  }

  @Test
  void withoutDatesTenorsAreYears(@TempDir Path folder) throws IOException {
    Path zeros = Files.writeString(folder.resolve("zeros.csv"), "tenor,zero_rate\n1Y,0\n");
    Run run = Run.withInput("tenor,spread,recovery\n5Y,0.012,0.4", "bootstrap", zeros, "-");
    assertEquals(5, run.numbers("time")[0]);
    assertEquals(0.02, run.numbers("hazard_rate")[0], 1e-15);
  }

  @Test
  void namesOrSkipsTheCurveThatCannotBeFitted() {
    String quotes = "name,1Y,5Y\ngood,50,90\ninverted,2000,100\n";
    bootstrap(quotes).refused("row 3", "inverted", "2029-06-20", "no positive hazard");
    Run run = bootstrap(quotes, "--skip-refused");
    assertEquals(List.of("good", "good"), run.texts("name"));
    assertTrue(run.err().contains("skipped 1"), run.err());
  }

  @Test
  void refusesWhatIsAmbiguous() {
    bootstrap("name,1Y,5Y\na,0.005,0.009\n").refused("decimal");
    bootstrap("name,1Y,5Y\na,0.005,0.009\n", "--unit=decimal").succeeded();
    bootstrap("tenor,spread\n5Y,120\n").refused("bp");
    bootstrap("tenor,spread\n1Y,0.01\n12M,0.01\n").refused("row 3", "drop one");
    bootstrap("tenor,spread,recovery\n1Y,0.01,0.4\n2Y,0.01,0.3\n").refused("row 3", "recovery");
    bootstrap("tenor,spread\n").refused("no quotes");
    Run.of("bootstrap", RATES, "--currency=USD").refused("--valuation-date");
    Run.of("bootstrap", RATES, "--date=2024-06-14").refused("row 6", "--currency");
    Run.withInput(
            "tenor,spread\n2029-06-20,0.01\n",
            "bootstrap",
            RATES,
            "-",
            "--currency=USD",
            "--recovery=0.4")
        .refused("--valuation-date");
    Run.withInput("instrument,tenor,rate\nzero,1,0.01\npar,2,0.01", "bootstrap", "-")
        .refused("mixed");
  }

  @Test
  void readsMadeUpFilesInVendorsLayouts() {
    String index = "\uFEFFTicker,3Y,5Y,10Y,Recovery\nAB,12.5,21,40,0.40\nCD,80,110,150,0.25\n";
    Run names =
        Run.withInput(index, "bootstrap", RATES, "-", "--currency=USD", "--date=2007-03-01");
    assertEquals(List.of("AB", "CD"), names.texts("name").stream().distinct().toList());
    assertArrayEquals(
        new double[] {12.5e-4, 21e-4, 40e-4, 80e-4, 110e-4, 150e-4},
        names.numbers("par_spread"),
        1e-14);
    String history =
        "month,date,6M,1Y,5Y\n2008-04,2008-04-30,,60,90\n2008-05,,50,70,95\n2008-06,2008-06-30,,2000,100\n";
    Run dates =
        Run.withInput(
            history, "bootstrap", RATES, "-", "--currency=USD", "--recovery=0.4", "--skip-refused");
    assertEquals(
        List.of("2008-04-30", "2008-05-31"), dates.texts("date").stream().distinct().toList());
  }

  @Test
  @Tag("market-data")
  void readsVendorFilesAsTheyAre() {
    Path index = Run.marketData("CDX_NA_IG_S7_SPREADS.csv");
    Run names = Run.of("bootstrap", RATES, index, "--currency=USD", "--date=2007-03-01");
    assertEquals(125, names.texts("name").stream().distinct().count());
    Path history = Run.marketData("citi_cds_monthly_realigned.csv");
    Run dates =
        Run.of("bootstrap", RATES, history, "--currency=USD", "--recovery=0.4", "--skip-refused");
    assertTrue(dates.texts("date").contains("2008-05-31"));
  }
}
