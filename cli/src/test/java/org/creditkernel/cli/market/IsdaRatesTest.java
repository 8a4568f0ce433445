package org.creditkernel.cli.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.table.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsdaRatesTest {
  private static final String TRADE =
      "trade_date,maturity,quoted_spread,recovery,coupon,notional\n2022-07-14,5Y,0.02,0.4,0.01,1e7\n";
  private static final String DEPOSITS =
      "<deposits><daycountconvention>%s</daycountconvention><curvepoint><tenor>6M</tenor><parrate>0.03</parrate></curvepoint></deposits>";

  @TempDir Path scratch;

  private static String xml(
      String currency,
      String deposits,
      String list,
      String dayCount,
      String frequency,
      String spot,
      String calendar) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <outer xmlns="urn:made-up"><interestRateCurve><effectiveasof>2022-07-14</effectiveasof>
        <currency>%s</currency><baddayconvention>M</baddayconvention>%s
        <%s><fixeddaycountconvention>%s</fixeddaycountconvention>
        <fixedpaymentfrequency>%s</fixedpaymentfrequency><spotdate>%s</spotdate>
        <calendars><calendar>%s</calendar></calendars>
        <curvepoint><tenor>10Y</tenor><parrate>0.04</parrate></curvepoint></%3$s>
        </interestRateCurve></outer>
        """
        .formatted(
            currency,
            deposits.isEmpty() ? "" : DEPOSITS.formatted(deposits),
            list,
            dayCount,
            frequency,
            spot,
            calendar);
  }

  private static String usd() {
    return xml("USD", "", "ois", "ACT/360", "1Y", "2022-07-18", "NYM");
  }

  private Run upfront(byte[] curve, Object... options) throws IOException {
    Path file = Files.write(scratch.resolve("curve"), curve);
    return Run.withInput(
        TRADE, Stream.concat(Stream.of("upfront", file, "-"), Stream.of(options)).toArray());
  }

  private Run upfront(String curve, Object... options) throws IOException {
    return upfront(curve.getBytes(StandardCharsets.UTF_8), options);
  }

  @ParameterizedTest
  @CsvSource({
    "USD,ACT/360,swaps,30/360,6M,2022-07-18,none,USD,swap",
    "USD,'',ois,ACT/360,1Y,2022-07-18,NYM,USD,ois",
    "EUR,ACT/360,swaps,30/360,1Y,2022-07-18,none,EUR,swap",
    "GBP,ACT/365,swaps,ACT/365,6M,2022-07-14,none,GBP,swap",
    "JPY,'',ois,ACT/365,1Y,2022-07-18,TYO,JPY,ois",
    "USD,ACT/360,swaps,30/360,12M,2022-07-18,none,EUR,swap",
    "XXX,'',swaps,ACT/365,1Y,2022-07-15,none,AUD,ois"
  })
  void theFilesOwnTermsGiveTheCurveOfTheSameTable(
      String currency,
      String deposits,
      String list,
      String dayCount,
      String frequency,
      String spot,
      String calendar,
      String like,
      String instrument)
      throws IOException {
    String table =
        "instrument,tenor,rate\n"
            + (deposits.isEmpty() ? "" : "deposit,6M,0.03\n")
            + instrument
            + ",10Y,0.04\n";
    Run run =
        upfront(
            SampleFiles.zip(
                "Disclaimer.txt",
                "None.",
                "Rates.xml",
                xml(currency, deposits, list, dayCount, frequency, spot, calendar)));
    assertEquals("", run.err());
    assertEquals(
        upfront(table, "--currency", like, "--calendar", calendar).succeeded().out(), run.out());
  }

  @Test
  void theCalendarMovesTheCouponThatFallsOnJuneteenth() throws IOException {
    assertEquals(1e5 * 24 / 360, upfront(usd()).numbers("accrued")[0], 1e-8);
    assertEquals(1e5 * 25 / 360, upfront(usd(), "--calendar", "none").numbers("accrued")[0], 1e-8);
    Path holidays = Files.writeString(scratch.resolve("holidays.csv"), "2022-06-21\n");
    assertEquals(
        1e5 * 23 / 360, upfront(usd(), "--holidays", holidays).numbers("accrued")[0], 1e-8);
  }

  @Test
  void whatCannotBeHonouredIsSaid() throws IOException {
    upfront(usd(), "--currency", "EUR").refused("\"USD\"", "--currency");
    upfront(usd().replace("NYM", "LON")).refused("\"LON\"", "--holidays");
    upfront(usd().replace("1Y", "3M")).refused("frequencies");
    upfront(usd().replace(">M<", ">F<")).refused("modified following");
    upfront(usd().replace("ois>", "futures>")).refused("<ois>");
    upfront(usd().substring(0, 300)).refused("not valid XML");
    assertTrue(upfront(usd().replace("07-18", "07-25")).succeeded().err().contains("spot date"));
    assertTrue(
        upfront(usd().replace("2022-07", "2021-10"))
            .succeeded()
            .err()
            .contains("is used for 2022-07-14"));
  }

  @Test
  void entitiesAreNeverExpanded() throws IOException {
    Path other = Files.writeString(scratch.resolve("other.txt"), "0.04");
    String declared =
        usd()
            .replace(
                "<outer", "<!DOCTYPE outer [<!ENTITY rate SYSTEM '" + other.toUri() + "'>]><outer");
    upfront(declared.replace(">0.04<", ">&rate;<")).refused("DOCTYPE");
  }

  @Test
  void theFilesDateIsTodayUnlessAnotherIsGiven() throws IOException {
    Path curve = Files.writeString(scratch.resolve("rates.xml"), usd());
    assertEquals(
        List.of("2027-06-20"),
        Run.withInput("recovery,5Y\n0.4,100\n", "bootstrap", curve, "-").texts("maturity"));
    Path model =
        Files.writeString(scratch.resolve("m.json"), "{'curves': {'discount': 'rates.xml'}}");
    Run run = Run.withInput("type,maturity,coupon\ncds,2027-06-20,0.01\n", "price", model, "-");
    assertEquals(0.01 * 24 / 360, run.numbers("accrued")[0], 1e-15);
  }

  @Test
  void inspectShowsTheQuotes() {
    assertTrue(Run.withInput(usd(), "inspect", "-").succeeded().out().contains("10Y ois at 0.04"));
  }
}
