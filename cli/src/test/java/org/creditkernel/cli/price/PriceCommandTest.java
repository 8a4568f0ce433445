package org.creditkernel.cli.price;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceCommandTest {
  private static final String FLAT =
      "{\"rate\": {\"constant\": 0.03}, \"hazard\": {\"constant\": 0.02}}";
  private static final String CIR =
      """
      {"factors": {"r": {"process": "cir", "kappa": 0.3, "theta": 0.04, "sigma": 0.1, "value": 0.03},
                   "h": {"process": "cir", "kappa": 0.5, "theta": 0.02, "sigma": 0.1, "value": 0.01}},
       "rate": {"r": 1}, "hazard": {"h": 1}}""";

  @TempDir Path folder;

  private Run price(String model, String rows, String... options) throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of("price", Files.writeString(folder.resolve("model.json"), model), "-"));
    args.addAll(List.of(options));
    return Run.withInput(rows, args.toArray());
  }

  @Test
  void flatRatesGiveTheClosedForms() throws IOException {
    Run run =
        price(
            FLAT,
            """
        type,maturity,coupon,frequency,recovery,recovery_of,accrual
        treasury,2,,,,,
        Bond,2Y,,,40%,Market,
        bond,1,5%,annual,,,
        CDS,3M,100bp,,0.4,,no
        """);
    double protection = 0.6 * 0.02 * -Math.expm1(-0.05 / 4) / 0.05;
    double annuity = Math.exp(-0.05 / 4) / 4;
    double none = Double.NaN;
    assertTrue(
        run.out().startsWith("id,price,yield,spread,annuity,protection,par_spread\n1,"), run.err());
    assertArrayEquals(
        new double[] {
          Math.exp(-0.06), Math.exp(-0.084), 1.05 * Math.exp(-0.05), protection - 0.01 * annuity
        },
        run.numbers("price"),
        1e-14);
    assertArrayEquals(new double[] {0.03, 0.042, 0.05, none}, run.numbers("yield"), 1e-14);
    assertArrayEquals(new double[] {0, 0.012, 0.02, none}, run.numbers("spread"), 1e-14);
    assertArrayEquals(
        new double[] {none, none, none, protection / annuity}, run.numbers("par_spread"), 1e-14);
  }

  @Test
  void neitherBatchesNorThreadsShowInTheResults() throws IOException {
    Random random = new Random(1);
    double[] maturities = new double[5000];
    double[] hazards = new double[maturities.length];
    StringBuilder rows = new StringBuilder("type,coupon,recovery,maturity,h\n");
    for (int i = 0; i < maturities.length; i++) {
      maturities[i] = random.nextInt(10) > 0 ? 1 + random.nextInt(3) : 0.1 + random.nextDouble();
      hazards[i] = random.nextBoolean() ? 0.01 : random.nextDouble();
      rows.append("cds,0.01,0.4,")
          .append(maturities[i])
          .append(',')
          .append(hazards[i])
          .append('\n');
    }
    Run run = price(CIR, rows.toString(), "--threads", "3");
    assertEquals(run, price(CIR, rows.toString(), "--threads", "1"));
    double[] prices = run.numbers("price");
    FactorModel model = ModelFile.read(new Inputs(), folder.resolve("model.json")).factorModel();
    for (int i = 0; i < maturities.length; i += 7) {
      FactorModel moved =
          model.toBuilder().factor(model.factors().get(1).value(hazards[i])).build();
      assertEquals(Pricer.price(moved, Cds.of(maturities[i], 0.01, 0.4)), prices[i]);
    }
  }

  /** With 3 rows the instrument is priced in each state's book, and with 41 across states. */
  @ParameterizedTest
  @CsvSource({"3", "41"})
  void deltasAreTheSlopesBetweenRows(int count) throws IOException {
    StringBuilder rows = new StringBuilder("type,maturity,coupon,recovery,h\n");
    for (int i = 0; i < count; i++) {
      rows.append("cds,5,0.01,0.4,").append(0.01 + i * 1e-5).append('\n');
    }
    Run run = price(CIR, rows.toString(), "--deltas");
    for (String measure : List.of("price", "par_spread")) {
      double[] values = run.numbers(measure);
      assertEquals((values[2] - values[0]) / 2e-5, run.numbers(measure + "_delta_h")[1], 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bnod,5,,|did you mean \"bond\"",
        "bond,1e12,,|maturity must be",
        "bond,,,|column maturity",
        "cds,5,40,|\"40\" is over 100%",
        "cds,5,140%,|recovery",
        "cds,5,,-0.1|factor h",
        "cds,5,,low|\"low\"",
        "bond,2030-06-20,,|--valuation-date"
      })
  void theFirstBadRowIsNamedAndNothingIsPrinted(String row, String message) throws IOException {
    String good = "bond,5,,\n".repeat(4200);
    price(CIR, "type,maturity,recovery,h\n" + good + row + "\n" + good + "swap,1,,\n")
        .refused("standard input, row 4202", message);
  }

  @Test
  void aBadStateComesBeforeALaterBadRowOfItsChunk() throws IOException {
    price(CIR, "type,maturity,h\nbond,1,-1\nswap,1,\n").refused("row 2", "factor h");
  }

  @Test
  void aModelsWarningComesOnce() throws IOException {
    Run run = price(CIR.replace("cir", "vasicek"), "type,maturity\nbond,1\nbond,2\n").succeeded();
    assertEquals(1, run.err().lines().count());
    assertTrue(run.err().startsWith("warning: the hazard can go negative"));
  }

  @Test
  void aMissingValuesMarkerTakesTheDefaultWithAWarning() throws IOException {
    Run run = price(FLAT, "type,maturity,coupon\nbond,1,NaN\n");
    assertEquals(Math.exp(-0.05), run.numbers("price")[0], 1e-15);
    assertTrue(run.err().contains("\"NaN\" is read as an empty cell"));
  }

  @Test
  void aColumnServesOneFactor() throws IOException {
    String twins = CIR.replace("\"h\"", "\"R\"");
    assertEquals(
        price(CIR, "type,maturity,r\nbond,5,0.1\n"), price(twins, "type,maturity,r\nbond,5,0.1\n"));
    price(CIR.replace("\"h\"", "\"coupon\""), "type,maturity,coupon\nbond,5,0.1\n")
        .refused("rename the factor");
  }

  @Test
  void idsAreCopiedAsTextAndNoRowsGiveAHeader() throws IOException {
    assertEquals(
        List.of("007", "NA", "'=A1", "4"),
        price(FLAT, "id,type,maturity\n007,bond,1\nNA,bond,1\n=A1,bond,1\n,bond,1\n").texts("id"));
    assertEquals(1, price(FLAT, "type,maturity\n").succeeded().out().lines().count());
  }

  @Test
  void aRowsRatingReplacesTheModels() {
    Path model = Run.example("jlt.json");
    double[] spreads =
        Run.withInput(
                "type,maturity,rating\nbond,5,aa\nbond,5,\nbond,5,BBB\nbond,5,B\n",
                "price",
                model,
                "-")
            .numbers("spread");
    assertEquals(spreads[1], spreads[2]);
    assertTrue(spreads[0] < spreads[1] && spreads[2] < spreads[3]);
    Run notched = Run.withInput("type,maturity,rating\nbond,5,BBB-\n", "price", model, "-");
    assertEquals(2, notched.status());
    assertTrue(notched.err().contains("row 2, column rating: \"BBB-\""));
  }

  @Test
  void aDatedBondHasACleanPrice() throws IOException {
    Run run =
        price(
            FLAT,
            "type,maturity,coupon,day_count\nbond,2030-06-15,6%,30/360\n",
            "--valuation-date",
            "2025-09-15");
    assertEquals(0.015, run.numbers("accrued")[0], 1e-16);
    assertEquals(run.numbers("price")[0] - 0.015, run.numbers("clean_price")[0], 1e-15);
    for (String day : List.of("47649", "20300615")) {
      assertEquals(
          run.out(),
          price(
                  FLAT,
                  "type,maturity,coupon,day_count\nbond," + day + ",6%,30/360\n",
                  "--valuation-date",
                  "2025-09-15")
              .out());
    }
  }
}
