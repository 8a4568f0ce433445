package org.creditkernel.cli.risk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RiskCommandTest {
  private static final String QUOTES =
      "name,date,recovery,1Y,5Y\nA,2024-06-14,0.4,50,100\nB,2024-06-14,0.25,400,500\n";
  private static final String BOOK =
      """
      id,name,side,notional,maturity,coupon
      a1,A,buy,10000000,2029-06-20,0.01
      b1,B,sell,5000000,2027-06-20,0.05
      a2,A,sell,2000000,3Y,0.01
      """;

  @TempDir Path folder;
  private int files;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve(files++ + ".csv"), text);
  }

  private static String curve(double shift) {
    return "instrument,tenor,rate\ndeposit,6M,%s\nswap,2Y,%s\nswap,10Y,%s\n"
        .formatted(0.05 + shift, 0.045 + shift, 0.04 + shift);
  }

  private Run riskOn(String curve, String quotes, String book, Object... options)
      throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of("risk", file(curve), file(quotes), file(book), "--currency", "USD"));
    args.addAll(List.of(options));
    return Run.of(args.toArray());
  }

  private Run risk(String quotes, String book, Object... options) throws IOException {
    return riskOn(curve(0), quotes, book, options);
  }

  private double value(String curve, String quotes, String book, Object... options)
      throws IOException {
    return Arrays.stream(riskOn(curve, quotes, book, options).numbers("pv")).sum();
  }

  @Test
  void sensitivitiesAreThoseOfBumpedFiles() throws IOException {
    Run run = risk(QUOTES, BOOK, "--totals", "--ir01-by-quote");
    assertEquals(List.of("A", "B", "(book)"), run.texts("name"));
    assertEquals(value(curve(0), QUOTES, BOOK), run.numbers("pv")[2], 1e-8);
    double wider = value(curve(0), QUOTES.replace(",100", ",100.1"), BOOK);
    double tighter = value(curve(0), QUOTES.replace(",100", ",99.9"), BOOK);
    assertEquals((wider - tighter) / 0.2, run.numbers("cs01_5Y")[0], 1e-4);
    assertEquals(
        (value(curve(1e-5), QUOTES, BOOK) - value(curve(-1e-5), QUOTES, BOOK)) / 0.2,
        run.numbers("ir01")[2],
        1e-5);
    assertEquals(
        run.numbers("ir01")[2],
        run.numbers("ir01_6M")[2] + run.numbers("ir01_2Y")[2] + run.numbers("ir01_10Y")[2],
        1e-10);
  }

  @Test
  void aTradeOnItsOnlyQuotedSpreadHasTheUpfrontCommandsFigures() throws IOException {
    Run upfront =
        Run.of(
            "upfront",
            file(curve(0)),
            file(
                "trade_date,maturity,quoted_spread,recovery,coupon,notional\n2024-06-14,5Y,0.03,0.4,0.01,4800000\n"),
            "--currency",
            "USD");
    String book = "name,side,notional,factor,maturity,coupon\nCDX,buy,5000000,0.96,5Y,0.01\n";
    Run wide =
        risk(
            "name,date,recovery,coupon,5Y\nCDX,2024-06-14,0.4,100,300\n", book, "--quoted-spreads");
    Run tall =
        risk(
            "name,date,recovery,tenor,quoted_spread,coupon\nCDX,2024-06-14,0.4,5Y,0.03,0.01\n",
            book);
    assertEquals(wide.out(), tall.out());
    assertEquals(upfront.numbers("clean_upfront")[0], wide.numbers("clean_upfront")[0], 1e-7);
    assertEquals(upfront.numbers("jump_to_default")[0], wide.numbers("jump_to_default")[0], 1e-7);
  }

  @Test
  void aCurveOfQuotedSpreadsRepricesTheirUpfronts() throws IOException {
    String quotes =
        "date,recovery,tenor,quoted_spread,coupon\n2024-06-14,0.4,1Y,0.02,0.05\n2024-06-14,0.4,5Y,0.08,0.05\n";
    double parSpread =
        Run.of("bootstrap", file(curve(0)), file(quotes), "--currency", "USD")
            .numbers("par_spread")[1];
    Run run = risk(quotes, "side,notional,maturity,coupon\nbuy,1,5Y,0.05\n");
    assertEquals(parSpread, run.numbers("par_spread")[0], 1e-14);
    Run flat =
        risk(
            quotes.replace("2024-06-14,0.4,1Y,0.02,0.05\n", ""),
            "side,notional,maturity,coupon\nbuy,1,5Y,0.05\n");
    assertEquals(flat.numbers("clean_upfront")[0], run.numbers("clean_upfront")[0], 1e-14);
    assertTrue(parSpread < 0.079, "a rising curve's par spread is below its quoted one");
  }

  @Test
  void scenariosAreFullValuations() throws IOException {
    String scenarios =
        """
        scenario,name,tenor,spread,spread_factor,rate,recovery,default
        all,,,10bp,2,0.5%,-10%,
        ALL,A,5Y,5bp,,,,
        fails,B,,,,,,10%
        fails,,,1bp,,,,
        """;
    Run run = risk(QUOTES, BOOK, "--scenarios", file(scenarios), "--totals");
    String shifted =
        "name,date,recovery,1Y,5Y\nA,2024-06-14,0.3,110,215\nB,2024-06-14,0.15,810,1010\n";
    assertEquals(
        value(curve(0.005), shifted, BOOK) - value(curve(0), QUOTES, BOOK),
        run.numbers("pnl")[2],
        1e-6);
    double jump = risk(QUOTES, BOOK).numbers("jump_to_default")[1] - 5e6 * 0.15;
    assertEquals(jump, run.numbers("default_pnl")[5], 1e-6);
    assertEquals(jump + run.numbers("pnl")[3], run.numbers("pnl")[5], 1e-6);
  }

  @Test
  void aBlotterKeepsItsIdsAndSidesUnderAnyHeading() throws IOException {
    String blotter =
        BOOK.replace("id,name,side", "Trade ID,Ticker,Protection") + "Total,,,17000000,,\n";
    Run run = risk(QUOTES, blotter).succeeded();
    assertEquals(List.of("a1", "b1", "a2"), run.texts("id"));
    assertArrayEquals(risk(QUOTES, BOOK).numbers("pv"), run.numbers("pv"));
  }

  @Test
  void holdingsAreNeverTakenForSwaps() throws IOException {
    double bond =
        value(curve(0), QUOTES, "name,type,notional,maturity,coupon\nA,bond,1e6,2031-03-01,5.5%\n");
    String holdings = "Issuer,%s,Face Amount,Maturity Date,Coupon\nA,%s,1000000,2031-03-01,5.5\n";
    String untyped = holdings.formatted("ISIN", "US0000000001");
    risk(QUOTES, untyped).refused("--set type=bond");
    assertEquals(bond, value(curve(0), QUOTES, untyped, "--set", "type=bond"));
    assertEquals(bond, value(curve(0), QUOTES, holdings.formatted("Asset Class", "Fixed Income")));
    assertEquals(bond, value(curve(0), QUOTES, holdings.formatted("Asset Type", "Corporate Bond")));
    risk(QUOTES, holdings.formatted("Asset Type", "Treasury Note")).refused("no credit curve");
  }

  @Test
  void aTradeInAnotherCurrencyIsRefused() throws IOException {
    risk(QUOTES, "name,Ccy,notional,maturity,coupon\nA,JPY,1e9,5Y,0.01\n").refused("JPY", "USD");
  }

  @Test
  void tiersAreKeptApartUnderAnyHeading() throws IOException {
    String quotes =
        "name,Rank,date,recovery,tenor,spread\nA,Senior,2024-06-14,0.4,1Y,50bp\nA,Senior,2024-06-14,0.4,5Y,100bp\n"
            + "A,Sub,2024-06-14,0.4,3Y,140bp\n";
    String book = "name,tier,notional,maturity,coupon\nA,%s,1e7,2029-06-20,0.01\n";
    assertEquals(0.01, risk(quotes, book.formatted("senior")).numbers("par_spread")[0], 1e-12);
    risk(quotes, book.formatted("SNRFOR")).refused("A SENIOR, A SUB");
  }

  @Test
  void aScenarioWithNoCurveHasNoTotal() throws IOException {
    Run run =
        risk(QUOTES, BOOK, "--scenarios", file("scenario,name,tenor,spread\ninverted,A,1Y,9%\n"));
    assertEquals(List.of(""), run.texts("pnl"));
    assertTrue(run.err().contains("\"A\" has no curve: the 5Y par spread"), run.err());
    risk(QUOTES, BOOK, "--scenarios", file("scenario,name,rate\nx,A,1%\n"))
        .refused("whole discount curve");
    risk(QUOTES, BOOK, "--scenarios", file("scenario,name,default\nx,Z,yes\n"))
        .refused("row 2", "\"Z\"");
  }

  @Test
  void aNameWithNoSolutionIsReportedAndTheOthersArePriced() throws IOException {
    Run run = risk(QUOTES.replace("50,100", "900,100"), BOOK, "--totals");
    assertTrue(
        run.err().contains("(A): the 5Y par spread 0.01 allows no positive hazard rate"),
        run.err());
    double other = risk(QUOTES, BOOK).numbers("pv")[1];
    assertArrayEquals(new double[] {Double.NaN, other, other}, run.numbers("pv"));
    assertEquals(List.of("2", "0", "2"), run.texts("unvalued"));
  }

  @Test
  void aTradeWithNoCurveIsAnErrorThatNamesBoth() throws IOException {
    String book = BOOK.replace("b1,B", "b1,Bee");
    risk(QUOTES, book).refused("row 3", "\"b1\"", "\"Bee\"", "no curve");
    assertEquals("", risk(QUOTES, book, "--skip-refused").texts("pv").get(1));
    risk(QUOTES, BOOK.replace("sell,5", ",5")).refused("has no side");
    risk(QUOTES + "A,2024-06-13,0.4,50,100\n", BOOK).refused("several days", "--valuation-date");
  }

  @Test
  void aMaturedTradeIsWorthNothing() throws IOException {
    Run run = risk(QUOTES, BOOK + "old,Gone,buy,1000000,2023-12-20,0.01\n");
    assertEquals(0, run.numbers("pv")[3]);
    assertEquals(0, run.numbers("cs01")[3]);
    assertTrue(run.err().contains("\"old\" has matured"), run.err());
  }

  @Test
  void aTierPicksItsCurve() throws IOException {
    String quotes =
        "name,tier,date,recovery,5Y\nA,SNRFOR,2024-06-14,0.4,100\nA,SUBLT2,2024-06-14,0.2,180\n";
    assertEquals(
        0.018,
        risk(quotes, "name,tier,side,notional,maturity,coupon\nA,sublt2,buy,1,5Y,0.01\n")
            .numbers("par_spread")[0],
        1e-15);
    risk(quotes, "name,side,notional,maturity,coupon\nA,buy,1,5Y,0.01\n").refused("several curves");
  }

  @Test
  void theFolderHoldsEverythingAndNamesStayText() throws IOException {
    Path out = folder.resolve("out");
    String name = "<b>&";
    Run run =
        risk(
                QUOTES.replace("A,", name + ","),
                BOOK.replace(",A,", "," + name + ","),
                "--out",
                out,
                "--ir01-by-quote")
            .succeeded();
    assertEquals(run.out(), Files.readString(out.resolve("trades.csv")));
    assertEquals(4, Files.readAllLines(out.resolve("totals.csv")).size());
    String report = Files.readString(out.resolve("report.html"));
    assertTrue(
        report.contains("CS01 by name and tenor")
            && report.contains("&lt;b&gt;&amp;")
            && !report.contains(name));
  }

  @Test
  void juneteenthIsWarnedOfUnlessACalendarIsNamed() throws IOException {
    String quotes = QUOTES.replace("2024-06-14", "2022-07-15");
    assertTrue(risk(quotes, BOOK).err().contains("--calendar NYM"));
    assertEquals("", risk(quotes, BOOK, "--calendar", "NYM").succeeded().err());
    assertEquals("", risk(quotes, BOOK, "--calendar", "none").succeeded().err());
    assertEquals("", risk(QUOTES, BOOK).succeeded().err());
  }
}
