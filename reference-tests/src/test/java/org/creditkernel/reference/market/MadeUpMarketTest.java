package org.creditkernel.reference.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.CdsRoll;
import org.creditkernel.market.CdsValue;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.creditkernel.market.StandardCds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The twin of {@link MarketDataTest}, on seeded quotes of the same kinds. */
class MadeUpMarketTest {
  private static final List<String> TENORS = List.of("6M", "1Y", "3Y", "5Y", "7Y", "10Y");

  private final Random random = new Random(1);

  private static DiscountCurve curve(RateConventions conventions, LocalDate today, double level) {
    return RateQuotes.builder(conventions)
        .deposit(Period.ofMonths(3), level)
        .deposit(Period.ofYears(1), level + 0.0005)
        .swap(Period.ofYears(3), level + 0.001)
        .swap(Period.ofYears(10), level + 0.003)
        .build()
        .bootstrap(today);
  }

  /** The days run from the last coupon date to the day after the trade. */
  @ParameterizedTest
  @CsvSource({
    "2023-06-16, 89",
    "2023-06-19, 0",
    "2023-06-20, 1",
    "2021-03-19, 89",
    "2021-03-22, 1"
  })
  void accruedPremiumsAreThoseOfTheDaysCounted(LocalDate trade, int days) {
    StandardCds cds = StandardCds.of(trade, LocalDate.of(2028, 6, 20), 0.05, 0.4);
    assertEquals(0.05 * days / 360, cds.accruedPremium(), 1e-16);
  }

  @Test
  void underNegativeRatesAQuotedSpreadIsWorthWhatItsFlatHazardIs() {
    LocalDate today = LocalDate.of(2020, 10, 14);
    DiscountCurve discount = curve(RateConventions.EUR, today, -0.006);
    StandardCds cds = StandardCds.of(today, Period.ofYears(5), 0.01, 0.4);
    CdsValue onCurve = IsdaModel.value(cds, discount, HazardCurve.flat(0.011));
    assertTrue(onCurve.settlementDiscount() > 1);
    assertEquals(
        onCurve.price(), IsdaModel.value(cds, discount, onCurve.parSpread()).price(), 1e-13);
  }

  @Test
  void everyNameOfAnIndexRepricesOnRatesOfEitherSign() {
    LocalDate today = LocalDate.of(2008, 2, 5);
    DiscountCurve swaps = curve(RateConventions.USD, today, 0.04);
    DiscountCurve zeros =
        DiscountCurve.ofZeroRates(new double[] {0.5, 3, 10}, new double[] {-0.004, -0.001, 0.007});
    for (int name = 0; name < 100; name++) {
      CdsQuotes.Builder quotes =
          CdsQuotes.builder(today, random.nextDouble(0.2, 0.5)).roll(CdsRoll.QUARTERLY);
      double spread = random.nextDouble(0.0003, 0.02);
      for (String tenor : TENORS) {
        spread *= random.nextDouble(1, 1.3);
        quotes.parSpread(Period.parse("P" + tenor), spread);
      }
      Repricing.assertReprices(quotes.build(), name % 2 == 0 ? swaps : zeros);
    }
  }

  @Test
  void everyDateOfACrisisRepricesOrIsRightlyRefused() {
    int refused = 0;
    for (int month = 0; month < 60; month++) {
      LocalDate today = YearMonth.of(2012, 1).plusMonths(month).atEndOfMonth();
      double level = random.nextDouble(0.002, 0.08);
      double[] spreads = random.doubles(TENORS.size(), 0.7 * level, level).toArray();
      DiscountCurve discount = curve(RateConventions.USD, today, random.nextDouble(0.05));
      refused += Repricing.quotesThatFit(today, TENORS, spreads, discount) < spreads.length ? 1 : 0;
    }
    assertTrue(refused > 0 && refused < 30, refused + " of 60 dates were refused");
  }

  @Test
  void parYieldsPriceAtPar() {
    double[] years = {0.5, 1, 2, 3, 5, 7, 10, 20, 30};
    for (int day = 0; day < 50; day++) {
      double level = random.nextDouble(0.005, 0.06);
      Repricing.assertPar(years, random.doubles(years.length, level, level + 0.005).toArray());
    }
  }
}
