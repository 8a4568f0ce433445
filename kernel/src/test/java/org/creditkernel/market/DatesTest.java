package org.creditkernel.market;

import static org.creditkernel.market.Markets.assertRefused;
import static org.creditkernel.market.Markets.day;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  @ParameterizedTest
  @CsvSource({
    "SEMIANNUAL, 2016-03-19, 3, 2016-03-20",
    "SEMIANNUAL, 2016-03-20, 3, 2016-09-20",
    "SEMIANNUAL, 2016-09-20, 3, 2017-03-20",
    "SEMIANNUAL, 2016-06-20, 60, 2021-06-20",
    "SEMIANNUAL, 2017-01-05, 60, 2021-12-20",
    "QUARTERLY, 2009-06-19, 60, 2014-06-20",
    "QUARTERLY, 2009-06-20, 60, 2014-09-20"
  })
  void tenorsRoll(CdsRoll roll, LocalDate trade, int months, LocalDate maturity) {
    assertEquals(maturity, roll.maturity(trade, Period.ofMonths(months)));
  }

  @Test
  void weekendMaturityStaysButItsPaymentMoves() {
    StandardCds cds = StandardCds.of(day("2009-05-21"), day("2010-03-20"), 0.01, 0.4);
    assertEquals(
        List.of(day("2009-06-22"), day("2009-09-21"), day("2009-12-21"), day("2010-03-22")),
        cds.paymentDates());
    assertEquals(day("2009-03-20"), cds.accrualStartDate());
    assertEquals(day("2009-05-26"), cds.cashSettlementDate());
  }

  @Test
  void holidaysMoveCouponsAndSettlement() {
    BusinessCalendar calendar =
        BusinessCalendar.weekends().withHolidays(List.of(day("2024-06-20"), day("2024-06-19")));
    StandardCds cds = Markets.CDS.withCalendar(calendar);
    assertFalse(calendar.isBusinessDay(day("2024-06-19")));
    assertEquals(day("2024-06-21"), cds.cashSettlementDate());
    assertEquals(day("2024-06-21"), cds.paymentDates().get(0));
    assertEquals(day("2024-08-30"), calendar.modifiedFollowing(day("2024-08-31")));
    assertEquals(day("2024-09-02"), calendar.following(day("2024-08-31")));
  }

  @ParameterizedTest
  @CsvSource({
    "THIRTY_360, 2023-02-28, 2023-08-31, 183",
    "THIRTY_360_US, 2023-02-28, 2023-08-31, 180",
    "THIRTY_E_360, 2023-02-28, 2023-08-31, 182",
    "THIRTY_360_US, 2023-02-28, 2024-02-29, 360",
    "THIRTY_360, 2023-01-31, 2023-03-31, 60",
    "ACT_360, 2023-12-31, 2024-12-31, 366"
  })
  void countsDays(DayCount dayCount, LocalDate start, LocalDate end, int days) {
    assertEquals(days / 360.0, dayCount.yearFraction(start, end));
  }

  @Test
  void actualOverActualSplitsAtTheNewYear() {
    assertEquals(
        61 / 365.0 + 121 / 366.0,
        DayCount.ACT_ACT_ISDA.yearFraction(day("2003-11-01"), day("2004-05-01")),
        1e-15);
  }

  @Test
  void refusesImpossibleDates() {
    LocalDate today = Markets.TODAY;
    assertRefused("must be after", () -> StandardCds.of(today, today, 0.01, 0.4));
    assertRefused("150 years", () -> StandardCds.of(today, LocalDate.MAX, 0.01, 0.4));
    assertRefused("three months", () -> StandardCds.of(today, Period.ofMonths(4), 0.01, 0.4));
    assertRefused("1900", () -> StandardCds.of(day("0024-06-14"), Period.ofYears(5), 0.01, 0.4));
    assertRefused("coupon period", () -> DayCount.ACT_ACT_ICMA.yearFraction(today, today));
  }
}
