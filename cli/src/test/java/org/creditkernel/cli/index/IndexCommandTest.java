package org.creditkernel.cli.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexCommandTest {
  private static final String TRADE = "trade_date,maturity,recovery,coupon,notional";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Run index(String trades, Object... options) {
    Stream<Object> fixed =
        Stream.of("index", Run.example("usd-rates.csv"), "-", "--currency", "USD");
    return Run.withInput(trades, Stream.concat(fixed, Arrays.stream(options)).toArray());
  }

  @Test
  void aPriceAndASpreadSayTheSame() {
    Run bySpread = index(TRADE + ",factor,quoted_spread\n2024-06-14,5Y,0.3,0.05,1e7,0.98,0.034\n");
    double price = bySpread.numbers("price")[0];
    assertEquals(0.98e7 * (1 - price / 100), bySpread.numbers("clean_upfront")[0], 1e-7);
    assertEquals(0.98e7 * 0.05 * 87 / 360, bySpread.numbers("accrued")[0], 1e-7);
    assertEquals(
        0.034,
        index(TRADE + ",price\n2024-06-14,5Y,0.3,0.05,1e7," + price + "\n")
            .numbers("quoted_spread")[0],
        1e-14);
    index(TRADE + ",price\n2024-06-14,5Y,0.3,0.05,1e7,1.07\n").refused("per 100");
    index(TRADE + "\n2024-06-14,5Y,0.3,0.05,1e7\n").refused("--names");
  }

  @Test
  void theIntrinsicUpfrontIsThatOfTheSameProtectionOnTheNames() throws IOException {
    assertIntrinsic(Run.example("desk-quotes.csv"), List.of("Acme", "Borealis", "Cinder"));
    Path weights = file("weights.csv", "name,weight\nAcme,0.8%\nBorealis,0\nGone,0\n");
    Run alone =
        index(
            TRADE + "\n2024-06-14,5Y,0.4,0.01,1e7\n",
            "--names",
            Run.example("desk-quotes.csv"),
            "--weights",
            weights);
    assertEquals(0.0112, alone.numbers("intrinsic_spread")[0], 2e-5);
    assertEquals("", alone.texts("basis").get(0));
  }

  @Test
  @Tag("market-data")
  void soItIsForTheNamesOfCdx() throws IOException {
    Path quotes = Run.marketData("CDX_NA_IG_S7_SPREADS.csv");
    List<String> names =
        Files.readAllLines(quotes).stream().skip(1).map(line -> line.split(",")[0]).toList();
    assertEquals(125, names.size());
    assertIntrinsic(quotes, names);
  }

  private void assertIntrinsic(Path quotes, List<String> names) throws IOException {
    Path book =
        file(
            "book.csv",
            "name,side,notional,maturity,coupon\n"
                + names.stream()
                    .map(name -> name + ",buy,1e6,5Y,0.01\n")
                    .collect(Collectors.joining()));
    Run risk =
        Run.of(
            "risk",
            Run.example("usd-rates.csv"),
            quotes,
            book,
            "--currency",
            "USD",
            "--date",
            "2024-06-14");
    Run index =
        index(
            TRADE + ",quoted_spread\n2024-06-14,5Y,0.4,0.01," + names.size() + "e6,0.005\n",
            "--names",
            quotes);
    assertEquals(
        Arrays.stream(risk.numbers("clean_upfront")).sum(),
        index.numbers("intrinsic_upfront")[0],
        1e-6);
    assertEquals(0.005 - index.numbers("intrinsic_spread")[0], index.numbers("basis")[0], 1e-16);
  }
}
