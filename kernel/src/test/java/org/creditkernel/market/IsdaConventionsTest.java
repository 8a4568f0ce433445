package org.creditkernel.market;

import static org.creditkernel.market.Markets.day;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.creditkernel.market.internal.dates.Dates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsdaConventionsTest {
  /** ISDA's TYO calendar up to 2042, as OpenGamma's analytics library quotes it. */
  private static final String TOKYO =
      """
      20090320 20090921 20090922 20090923 20100322 20100920 20110321 20120320 20130320 20150921
      20150922 20150923 20160321 20170320 20200320 20200921 20200922 20210920 20220321 20240320
      20250320 20260320 20260921 20260922 20260923 20270322 20270920 20280320 20290320 20300320
      20320920 20320921 20320922 20330321 20340320 20360320 20360922 20370320 20370921 20370922
      20370923 20380920 20390321 20400320 20410320 20420320""";

  private static List<String> holidays(BusinessCalendar calendar, String end) {
    return day("2000-01-01")
        .datesUntil(day(end))
        .filter(
            date ->
                BusinessCalendar.weekends().isBusinessDay(date) && !calendar.isBusinessDay(date))
        .map(date -> date.toString().replace("-", ""))
        .toList();
  }

  @Test
  void tokyoHasThePublishedHolidays() {
    assertEquals(List.of(TOKYO.split("\\s+")), holidays(BusinessCalendar.tyo(), "2043-01-01"));
    assertEquals(88, holidays(BusinessCalendar.tyo(), "2071-01-01").size());
  }

  @Test
  void juneteenthPutsOffACoupon() {
    assertEquals(
        List.of("20220620", "20330620", "20390620"),
        holidays(BusinessCalendar.nym(), "2040-01-01"));
    StandardCds cds = StandardCds.of(day("2022-07-15"), day("2027-06-20"), 0.05, 0.4);
    assertEquals(36_111.11, 1e7 * cds.accruedPremium(), 0.005);
    assertEquals(34_722.22, 1e7 * cds.withCalendar(BusinessCalendar.nym()).accruedPremium(), 0.005);
  }

  @Test
  void isdaCountsSpotFromAWeekend() {
    LocalDate saturday = day("2024-06-08");
    RateQuotes.Builder quotes =
        RateQuotes.builder(RateConventions.USD).ois(Period.ofYears(1), 0.05);
    assertEquals(day("2024-06-12"), quotes.build().spotDate(saturday));
    assertEquals(
        day("2024-06-11"), quotes.calendar(BusinessCalendar.nym()).build().spotDate(saturday));
    assertEquals(day("2024-06-11"), quotes.build().shifted(0.01).spotDate(saturday));
    assertEquals(day("2024-06-12"), quotes.spotFromCurveDate(false).build().spotDate(saturday));
  }

  /**
   * The spot date, the days in a year of a deposit and of an OIS, and the payments in a year of a
   * swap.
   */
  @ParameterizedTest
  @CsvSource({
    "USD, 2024-01-11, 360, 360, 2", "EUR, 2024-01-11, 360, 360, 1", "GBP, 2024-01-09, 365, 365, 2",
    "JPY, 2024-01-11, 360, 365, 2", "CHF, 2024-01-11, 360, 360, 1", "AUD, 2024-01-10, 365, 365, 2"
  })
  void eachCurrencyRepricesItsQuotes(
      RateConventions currency, LocalDate spot, int depositYear, int oisYear, int swapPayments) {
    LocalDate today = day("2024-01-09");
    DiscountCurve curve =
        RateQuotes.builder(currency)
            .deposit(Period.ofMonths(3), 0.04)
            .ois(Period.ofMonths(9), 0.035)
            .swap(Period.ofYears(1), 0.03)
            .build()
            .bootstrap(today);
    ToDoubleFunction<LocalDate> discount =
        date ->
            curve.discountFactor(Dates.time(today, date))
                / curve.discountFactor(Dates.time(today, spot));
    assertEquals(
        1, discount.applyAsDouble(spot.plusMonths(3)) * (1 + 0.04 * 91 / depositYear), 1e-15);
    assertEquals(
        1, discount.applyAsDouble(spot.plusMonths(9)) * (1 + 0.035 * 274 / oisYear), 1e-15);
    double value = 0;
    LocalDate start = spot;
    for (int j = 1; j <= swapPayments; j++) {
      LocalDate end =
          BusinessCalendar.weekends().following(spot.plusMonths(12L * j / swapPayments));
      double years =
          oisYear == 365 ? Dates.time(start, end) : DayCount.THIRTY_360.yearFraction(start, end);
      value += (0.03 * years + (j == swapPayments ? 1 : 0)) * discount.applyAsDouble(end);
      start = end;
    }
    assertEquals(1, value, 1e-15);
  }
}
