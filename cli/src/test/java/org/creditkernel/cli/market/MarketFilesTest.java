package org.creditkernel.cli.market;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarketFilesTest {
  private static final String TRADES =
      "trade_date,maturity,quoted_spread,recovery,coupon,notional\n";
  private static final String ZEROS = "tenor,zero_rate\n1,0.03\n";

  @TempDir Path scratch;

  private Run run(String command, String rates, String input, Object... options)
      throws IOException {
    Path curve = Files.writeString(scratch.resolve("r.csv"), rates);
    return Run.withInput(
        input, Stream.concat(Stream.of(command, curve, "-"), Stream.of(options)).toArray());
  }

  private Run bootstrap(String quotes, Object... options) throws IOException {
    return run("bootstrap", ZEROS, quotes, options);
  }

  @Test
  void aVendorsCompositeReadsAsOurLayout() throws IOException {
    Run run =
        bootstrap(
            """
            Composites,14-Jun-2024

            Date,Ticker,ShortName,Tier,Ccy,DocClause,Spread6m,Spread1y,Spread5y,Recovery,Rating6m,CompositeDepth5y
            14-Jun-2024,AAA,"A, Inc",SNRFOR,USD,XR14,0.3%,,1.12%,40%,A,7
            14-Jun-2024,BBB,B,SNRFOR,USD,XR14,,,,,,
            """);
    assertEquals(
        bootstrap("date,recovery,6M,5Y\n2024-06-14,0.4,30,112\n").texts("hazard_rate"),
        run.texts("hazard_rate"));
    assertEquals(List.of("6M", "5Y"), run.texts("tenor"));
    assertEquals(List.of("XR14", "XR14"), run.texts("clause"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tier", "Seniority", "Ccy", "DocClause"})
  void eachPartOfTheKeyKeepsCurvesApart(String part) throws IOException {
    String rows = ",tenor,spread,recovery\nX,1Y,0.005,0.4\nY,3Y,0.016,0.2\nX,5Y,0.011,0.4\n";
    assertEquals(
        bootstrap("name" + rows).texts("hazard_rate"), bootstrap(part + rows).texts("hazard_rate"));
  }

  @Test
  void twoWaysToTypeAKeyAreOneCurve() throws IOException {
    String quotes = "name,tier,tenor,spread,recovery\nCafé,SNRFOR,1Y,0.005,0.4\n%s,5Y,0.011,0.4\n";
    assertEquals(
        bootstrap(quotes.formatted("Café,SNRFOR")).succeeded().out(),
        bootstrap(quotes.formatted("Cafe\u0301,ｓｎｒｆｏｒ")).out());
  }

  @Test
  void aModelPicksACurveByItsKeyFromQuotesAndFromTheirHazards() throws IOException {
    String quotes = "name,tier,recovery,5Y\nA,SNRFOR,0.4,100\nA,SUBLT2,0.4,200\n";
    for (String file : List.of(quotes, bootstrap(quotes).succeeded().out())) {
      Files.writeString(scratch.resolve("h.csv"), file);
      String model = "{'curves': {'discount': 0.03, 'hazard': 'h.csv', 'name': 'A'%s}}";
      Path book =
          Files.writeString(scratch.resolve("b.csv"), "type,maturity,recovery\ncds,5,0.4\n");
      Path path = Files.writeString(scratch.resolve("m.json"), model.formatted(""));
      Run.of("price", path, book).refused("\"tier\"");
      Files.writeString(path, model.formatted(", 'tier': 'sublt2'"));
      assertEquals(0.02, Run.of("price", path, book).numbers("par_spread")[0], 1e-12);
    }
  }

  @Test
  void theZeroMonthContractEndsAQuarterBeforeTheThreeMonthOne() throws IOException {
    String quotes = "date,recovery,0M,1Y\n%s,0.4,30,52\n";
    assertEquals(
        List.of("2024-06-20", "2025-06-20"),
        bootstrap(quotes.formatted("2024-04-10")).texts("maturity"));
    Run late = bootstrap(quotes.formatted("2024-07-10"));
    assertEquals(List.of("1Y"), late.texts("tenor"));
    assertTrue(late.err().contains("0M"), late.err());
  }

  @Test
  void doubtfulUnitsDrawWarnings() throws IOException {
    assertTrue(
        bootstrap("recovery,1Y,5Y\n0.4,0.52,1.12\n").succeeded().err().contains("--unit percent"));
    assertTrue(
        bootstrap("recovery,tenor,spread\n0.4,1Y,0.52\n")
            .succeeded()
            .err()
            .contains("--unit percent"));
    assertEquals(
        "", bootstrap("recovery,1Y,5Y\n0.4,0.52,1.12\n", "--unit", "percent").succeeded().err());
    String months = "recovery,6,12,60\n0.4,100,100,100\n";
    assertTrue(bootstrap(months).succeeded().err().contains("headings=months"));
    assertArrayEquals(
        new double[] {0.5, 1, 5},
        bootstrap(months, "--column-unit", "headings=months").numbers("time"));
    assertEquals(
        "", bootstrap("recovery,1,3,5,10,30\n0.4,100,100,100,100,100\n").succeeded().err());
  }

  @Test
  void aBadRowLeavesItsWholeCurveOut() throws IOException {
    String quotes = "name,tenor,spread,recovery\nA,1Y,0.01,0.4\nA,5Y,wide,0.4\nB,1Y,0.01,0.4\n";
    bootstrap(quotes).refused("row 3");
    assertEquals(List.of("B"), bootstrap(quotes, "--skip-refused").texts("name"));
  }

  @Test
  void pointsUpfrontAreReadOnlyWhereTheyAreMarked() throws IOException {
    String trade =
        "trade_date,maturity,%s,recovery,coupon,notional\n2024-06-14,5Y,12.5,0.4,0.05,1e7\n";
    Run bare = run("upfront", ZEROS, trade.formatted("clean_upfront"));
    assertEquals(12.5, bare.numbers("clean_upfront")[0], 1e-5);
    assertTrue(bare.err().contains("points"), bare.err());
    for (String heading : List.of("Upfront (pts)", "Points Upfront", "upfront_points")) {
      assertEquals(
          1.25e6,
          run("upfront", ZEROS, trade.formatted(heading)).numbers("clean_upfront")[0],
          1e-5);
    }
  }

  @Test
  void aSaleIsTheMirrorOfAPurchase() throws IOException {
    Run run =
        run(
            "upfront",
            ZEROS,
            TRADES + "2024-06-14,5Y,0.02,0.4,0.01,1e7\n2024-06-14,5Y,0.02,0.4,0.01,(10000000)\n");
    for (String column :
        List.of("clean_upfront", "accrued", "cash_settlement", "cs01", "ir01", "jump_to_default")) {
      assertEquals(-run.numbers(column)[0], run.numbers(column)[1], column);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,instrument,tenor,rate\n2024-06-13,deposit,1Y,0.05\n2019-03-12,deposit,1Y,0.02\n2019-03-12,swap,5Y,0.025\n2024-06-13,swap,5Y,0.04\n",
        "date,1Y,3Y,5Y\n2019-03-12,2%,,2.5%\n2024-06-13,5%,NA,4%\n"
      })
  void eachTradeTakesItsOwnDayFromAHistory(String history) throws IOException {
    String trades = TRADES + "2019-03-12,5Y,0.03,0.4,0.01,1e6\n2024-06-14,5Y,0.03,0.4,0.01,1e6\n";
    String day = "instrument,tenor,rate\ndeposit,1Y,%s\nswap,5Y,%s\n";
    Run early = run("upfront", day.formatted(0.02, 0.025), trades, "--currency", "USD");
    Run late = run("upfront", day.formatted(0.05, 0.04), trades, "--currency", "USD");
    assertTrue(early.err().contains("history of curves"), early.err());
    assertArrayEquals(
        new double[] {early.numbers("clean_upfront")[0], late.numbers("clean_upfront")[1]},
        run("upfront", history, trades, "--currency", "USD").numbers("clean_upfront"));
    run("upfront", history, TRADES + "2021-01-05,5Y,0.03,0.4,0.01,1e6\n", "--currency", "USD")
        .refused("row 2", "no curve on 2021-01-05");
  }

  @Test
  void aColumnOfEachInstrumentsOwnDateIsNoHistory() throws IOException {
    String trade = TRADES + "2024-06-14,5Y,0.03,0.4,0.01,1e6\n";
    assertEquals(
        run("upfront", "tenor,zero_rate\n1,0.03\n5,0.04\n", trade).succeeded().out(),
        run("upfront", "date,tenor,zero_rate\n2025-06-14,1,0.03\n2029-06-14,5,0.04\n", trade)
            .out());
  }
}
