package org.creditkernel.cli.price;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookMeaningTest {
  @TempDir Path scratch;

  private Run price(String book, Object... options) throws IOException {
    Files.writeString(scratch.resolve("q.csv"), "name,recovery,1Y,5Y\nA,0.4,52,112\n");
    Path model =
        Files.writeString(
            scratch.resolve("m.json"),
            "{'curves': {'discount': 0.03, 'hazard': 'q.csv', 'date': '2024-06-14'}}");
    return Run.withInput(
        book, Stream.concat(Stream.of("price", model, "-"), Stream.of(options)).toArray());
  }

  @Test
  void aMissingRecoveryStaysZeroAndDrawsAWarningWhoseRemedyWorks() throws IOException {
    String book = "type,maturity\ncds,2029-06-20\n";
    Run run = price(book);
    assertEquals(0.0112 / 0.6, run.numbers("par_spread")[0], 1e-9);
    assertTrue(run.err().contains("--set recovery=0.4"), run.err());
    Run mended = price(book, "--set", "recovery=0.4");
    assertEquals(0.0112, mended.numbers("par_spread")[0], 1e-9);
    assertEquals("", mended.err());
  }

  @Test
  void aTenorIsTheStandardContractOnRequest() throws IOException {
    String book = "type,maturity,recovery\ncds,5Y,0.4\n";
    assertTrue(price(book).succeeded().err().contains("--standard-tenors"));
    assertEquals(0.0112, price(book, "--standard-tenors").numbers("par_spread")[0], 1e-9);
  }

  @Test
  void doubtfulCouponsDrawWarnings() throws IOException {
    assertTrue(
        price("type,maturity,coupon\ntreasury,2,\ntreasury,5,0.04\n")
            .err()
            .contains("coupon is empty in row 2"));
    assertTrue(price("type,maturity,coupon\ntreasury,2,0.75\n").err().contains("coupon=percent"));
    assertEquals("", price("type,maturity,coupon\ntreasury,2,0\ntreasury,5,0.04\n").err());
  }

  @Test
  void theValueIsThePriceTimesTheSignedNotional() throws IOException {
    Run run =
        price(
            "type,maturity,side,notional\ntreasury,2,buy,100\ntreasury,2,Short,2k\ntreasury,2,,-50\ntreasury,2,pay,1\n");
    double price = Math.exp(-0.06);
    assertArrayEquals(
        new double[] {100 * price, -2000 * price, -50 * price, Double.NaN},
        run.numbers("value"),
        1e-10);
    assertEquals(price, run.numbers("price")[3], 1e-15);
    assertTrue(run.err().contains("\"pay\" is not a side"), run.err());
  }

  @Test
  void skippedRowsAreEachNamedAndKeepTheirPlaces() throws IOException {
    String[] bad = {"treasury,2020-01-15,0", "stock,1,0", "treasury,1,0,0", "treasury,-1,0"};
    Random random = new Random(19);
    StringBuilder book = new StringBuilder("type,maturity,coupon\n");
    double[] expected = new double[9000];
    for (int row = 0; row < expected.length; row++) {
      int years = 1 + random.nextInt(10);
      boolean refused = row == 0 || random.nextInt(20) == 0;
      book.append(refused ? bad[row % bad.length] : "treasury," + years + ",0").append('\n');
      expected[row] = refused ? Double.NaN : Math.exp(-0.03 * years);
    }
    Run run = price(book.toString(), "--skip-refused", "--threads", 2);
    assertArrayEquals(expected, run.numbers("price"), 1e-14);
    assertEquals("9000", run.texts("id").get(8999));
    assertEquals(
        Arrays.stream(expected).filter(Double::isNaN).count(),
        run.err().lines().filter(line -> line.startsWith("warning: skipped")).count());
  }

  @Test
  void aRowThatTheKernelRefusesIsSkippedToo() {
    String book = "type,maturity,x\ntreasury,1,18\ntreasury,1,-1\ntreasury,1,18\n";
    for (List<String> command :
        List.of(List.of("price"), List.of("simulate", "prices", "--paths", "64"))) {
      Stream<Object> rest = Stream.of(Run.example("hurd-yi.json"), "-", "--skip-refused");
      Run run = Run.withInput(book, Stream.concat(command.stream(), rest).toArray());
      assertEquals(
          List.of(false, true, false), run.texts("price").stream().map(String::isEmpty).toList());
      assertTrue(run.err().contains("skipped standard input, row 3"), run.err());
    }
  }

  @Test
  void skippingDoesNotHideAColumnInTheWrongUnit() throws IOException {
    price(
            "type,maturity,coupon\ntreasury,1,4.5\ntreasury,2,3\ntreasury,3,0.125\n",
            "--skip-refused")
        .refused("--column-unit");
  }

  @Test
  void otherCommandsWithIndependentRowsSkipToo() {
    Run points = Run.withInput("a,b,z\n1,1,x\n1,1,0\n", "kummer", "-", "--skip-refused");
    assertEquals(List.of("", "1.0"), points.texts("m"));
    Run firms =
        Run.withInput(
            "id,face,maturity,rate,assets,sigma\nA,-1,1,0,2,0.2\nB,1,1,0,2,0.2\n",
            "merton",
            "-",
            "--skip-refused");
    assertEquals(List.of("A", "B"), firms.texts("id"));
    assertEquals(List.of("", "2.0"), firms.texts("assets"));
  }
}
