package org.creditkernel.reference.market;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.CdsRoll;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.creditkernel.market.StandardCds;
import org.creditkernel.reference.OutsideData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Published values and vendors' quotes, which are not distributed. {@link MadeUpMarketTest} is the
 * twin.
 */
@Tag("market-data")
class MarketDataTest {
  private static List<TableRow> data(String name) throws IOException {
    return TableRow.read(OutsideData.at("data/" + name));
  }

  private static Period tenor(String label) {
    return Period.parse("P" + label);
  }

  private static List<String> quotedTenors(TableRow row) {
    return row.cells().keySet().stream().filter(k -> k.matches("\\d+[MY]") && row.has(k)).toList();
  }

  /** Deposit and swap rates by date. */
  private static Map<LocalDate, TableRow> usdRates() throws IOException {
    Map<LocalDate, TableRow> byDate = new HashMap<>();
    data("creditr_rates_USD.csv").forEach(row -> byDate.put(row.date("date"), row));
    return byDate;
  }

  /** After the rates end, 2% stands in for them. */
  private static DiscountCurve usdCurve(Map<LocalDate, TableRow> rates, LocalDate today) {
    TableRow row = rates.get(today);
    if (row == null) {
      return DiscountCurve.flat(0.02);
    }
    RateQuotes.Builder quotes = RateQuotes.builder(RateConventions.USD);
    for (String label : quotedTenors(row)) {
      if (tenor(label).toTotalMonths() <= 12) {
        quotes.deposit(tenor(label), row.number(label));
      } else {
        quotes.swap(tenor(label), row.number(label));
      }
    }
    return quotes.build().bootstrap(today);
  }

  @Test
  void accruedPremiumsMatchMarkitToTheCent() throws IOException {
    for (TableRow row : data("isda_accrued_2009.csv")) {
      StandardCds cds =
          StandardCds.of(row.date("trade_date"), row.date("maturity"), row.number("coupon"), 0.4);
      assertEquals(row.number("accrued"), row.number("notional") * cds.accruedPremium(), 0.005);
    }
  }

  @Test
  void euroTradeUnderNegativeRatesMatchesMarkit() throws IOException {
    RateQuotes.Builder rates = RateQuotes.builder(RateConventions.EUR);
    for (TableRow row : data("isda_eur_2021-07-26_curve.csv")) {
      if (row.text("instrument").equals("deposit")) {
        rates.deposit(tenor(row.text("tenor")), row.number("rate"));
      } else {
        rates.swap(tenor(row.text("tenor")), row.number("rate"));
      }
    }
    TableRow trade = data("isda_eur_2021-07-26_value.csv").get(0);
    LocalDate today = trade.date("trade_date");
    StandardCds cds =
        StandardCds.of(
            today, trade.date("maturity"), trade.number("coupon"), trade.number("recovery"));
    double price =
        IsdaModel.value(cds, rates.build().bootstrap(today), trade.number("quoted_spread")).price();
    double notional = trade.number("notional");
    assertEquals(trade.number("npv_to_buyer_incl_accrual_rebate"), notional * price, 0.1);
    assertEquals(trade.number("accrued"), notional * cds.accruedPremium(), 0.005);
  }

  @Test
  void everyNameOfTheIndexReprices() throws IOException {
    LocalDate today = LocalDate.of(2007, 3, 1);
    DiscountCurve discount = usdCurve(usdRates(), today);
    List<TableRow> names = data("CDX_NA_IG_S7_SPREADS.csv");
    assertEquals(125, names.size());
    for (TableRow row : names) {
      CdsQuotes.Builder quotes =
          CdsQuotes.builder(today, row.number("Recovery")).roll(CdsRoll.QUARTERLY);
      quotedTenors(row).forEach(label -> quotes.parSpread(tenor(label), row.number(label) / 1e4));
      Repricing.assertReprices(quotes.build(), discount);
    }
  }

  @Test
  void uniCreditReprices() throws IOException {
    List<TableRow> rows = data("unicredit_cds_2017-01-23.csv");
    DiscountCurve discount =
        DiscountCurve.ofZeroRates(
            rows.stream().mapToDouble(row -> row.number("Maturity")).toArray(),
            rows.stream().mapToDouble(row -> row.number("ED.Zero.Curve")).toArray());
    CdsQuotes.Builder quotes = CdsQuotes.builder(LocalDate.of(2017, 1, 23), 0.4);
    for (TableRow row : rows) {
      quotes.parSpread(
          Period.ofMonths((int) (12 * row.number("Maturity"))), row.number("Par.spread"));
    }
    Repricing.assertReprices(quotes.build(), discount);
  }

  @Test
  void everyCitigroupDateRepricesOrIsRightlyRefused() throws IOException {
    Map<LocalDate, TableRow> rates = usdRates();
    for (TableRow row : data("citi_cds_monthly_realigned.csv")) {
      LocalDate today =
          row.has("date") ? row.date("date") : YearMonth.parse(row.text("month")).atEndOfMonth();
      List<String> labels = quotedTenors(row);
      double[] spreads = labels.stream().mapToDouble(label -> row.number(label) / 1e4).toArray();
      Repricing.quotesThatFit(today, labels, spreads, usdCurve(rates, today));
    }
  }

  @Test
  void treasuryParYieldsPriceAtPar() throws IOException {
    String[] labels = {"6 Mo", "1 Yr", "2 Yr", "3 Yr", "5 Yr", "7 Yr", "10 Yr", "20 Yr", "30 Yr"};
    double[] years = {0.5, 1, 2, 3, 5, 7, 10, 20, 30};
    for (TableRow row : data("treasury_par_2024.csv")) {
      double[] yields =
          Arrays.stream(labels).mapToDouble(label -> row.number(label) / 100).toArray();
      Repricing.assertPar(years, yields);
    }
  }
}
