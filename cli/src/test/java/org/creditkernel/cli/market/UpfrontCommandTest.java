package org.creditkernel.cli.market;

import static org.creditkernel.cli.Run.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpfrontCommandTest {
  private static final String HEADER =
      "trade_date,maturity,quoted_spread,recovery,coupon,notional\n";
  private static final Path RATES = example("usd-rates.csv");

  private static Run upfront(String trades) {
    return Run.withInput(trades, "upfront", RATES, "-", "--currency", "USD");
  }

  @Test
  void parTradeSettlesItsAccruedPremiumAlone() {
    Run run = upfront(HEADER + "2024-06-14,5Y,100bp,40%,0.01,3600000");
    assertEquals(0, run.numbers("clean_upfront")[0], 1e-8);
    assertEquals(-8700, run.numbers("cash_settlement")[0], 1e-8);
    assertEquals(0.6 * 3600000, run.numbers("jump_to_default")[0], 1e-8);
    assertEquals(List.of("2029-06-20"), run.texts("maturity"));
    assertEquals(List.of("2024-06-19"), run.texts("settlement_date"));
  }

  @Test
  void upfrontsConvertBackInCurrencyOrPoints() {
    Run forth =
        upfront(HEADER + "2024-06-14,5Y,0.03,0.4,0.01,100\n2024-06-14,5Y,0.0301,0.4,0.01,100");
    double[] clean = forth.numbers("clean_upfront");
    assertEquals(clean[1] - clean[0], forth.numbers("cs01")[0], 1e-12);
    assertTrue(forth.numbers("ir01")[0] < 0);
    Run back =
        upfront(
            HEADER.replace("quoted_spread", "clean_upfront")
                + ("2024-06-14,5Y," + clean[0] + ",0.4,0.01,100\n")
                + ("2024-06-14,5Y," + clean[0] + "%,0.4,0.01,5000"));
    assertArrayEquals(new double[] {0.03, 0.03}, back.numbers("quoted_spread"), 1e-14);
  }

  @Test
  void tenorsRollByTheRuleOfTheirDay() {
    String trades = HEADER + "2009-07-01,5Y,0.01,0.4,0.01,1\n2019-07-01,5Y,0.01,0.4,0.01,1";
    assertEquals(List.of("2014-09-20", "2024-06-20"), upfront(trades).texts("maturity"));
  }

  @Test
  void holidaysDelaySettlement(@TempDir Path folder) throws IOException {
    Path holidays =
        Files.writeString(folder.resolve("h.csv"), "date,name\n2024-06-19,Juneteenth\n");
    Run run =
        Run.of(
            "upfront",
            RATES,
            example("cds-trades.csv"),
            "--currency",
            "usd",
            "--holidays",
            holidays);
    assertEquals("2024-06-20", run.texts("settlement_date").get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-06-14,5Y,120,0.4,0.01,1|bp",
        "2024-06-14,5Y,-0.01,0.4,0.01,1|quoted spread",
        "2024-06-14,5Y,0.01,1,0.01,1|below 1",
        "2024-06-14,4M,0.01,0.4,0.01,1|three months",
        "2024-06-14,2020-06-20,0.01,0.4,0.01,1|must be after",
        "2024-06-14,5Y,0.01,0.4,0.01,0|notional",
        "2024-02-30,5Y,0.01,0.4,0.01,1|2024-02-30"
      })
  void refusesBadTradesByRow(String trade, String fragment) {
    upfront(HEADER + trade).refused("row 2", fragment);
  }

  @Test
  void swapsNeedTheCurrency() {
    Run.of("upfront", RATES, example("cds-trades.csv")).refused("usd-rates.csv", "USD or EUR");
  }
}
