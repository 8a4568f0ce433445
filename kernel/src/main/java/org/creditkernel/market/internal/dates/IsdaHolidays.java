package org.creditkernel.market.internal.dates;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The holidays of ISDA's two calendars for the standard model. They are no banking calendars: each
 * holds only the holidays that put off a CDS coupon.
 */
public final class IsdaHolidays {
  private static final int FIRST_JUNETEENTH = 2022;
  private static final int FIRST_TOKYO_YEAR = 2009;

  /** The usual formula for the equinoxes in Japan holds from 1980 to this year. */
  private static final int LAST_TOKYO_YEAR = 2099;

  // The equinoxes of 1980 as days of their months, and the tropical year's excess over 365 days.
  private static final double MARCH_EQUINOX = 20.8431;
  private static final double SEPTEMBER_EQUINOX = 23.2488;
  private static final double DRIFT = 0.242194;

  private IsdaHolidays() {}

  /** Juneteenth, in the years when it falls on a Sunday and is kept on Monday 20 June. */
  public static List<LocalDate> newYork() {
    return IntStream.rangeClosed(FIRST_JUNETEENTH, Dates.LAST_YEAR)
        .mapToObj(year -> LocalDate.of(year, 6, 20))
        .filter(date -> date.getDayOfWeek() == DayOfWeek.MONDAY)
        .toList();
  }

  /** Japan's holidays from 20 March, and from 20 September, up to the next business day. */
  public static List<LocalDate> tokyo() {
    List<LocalDate> dates = new ArrayList<>();
    for (int year = FIRST_TOKYO_YEAR; year <= LAST_TOKYO_YEAR; year++) {
      LocalDate spring = equinox(year, 3, MARCH_EQUINOX);
      addUntilOpen(spring.withDayOfMonth(20), List.of(kept(spring)), dates);
      LocalDate autumn = equinox(year, 9, SEPTEMBER_EQUINOX);
      LocalDate aged = autumn.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.MONDAY));
      // A day between two holidays is one too.
      LocalDate between = aged.plusDays(2).equals(autumn) ? aged.plusDays(1) : aged;
      addUntilOpen(autumn.withDayOfMonth(20), List.of(aged, between, kept(autumn)), dates);
    }
    return dates;
  }

  private static LocalDate equinox(int year, int month, double in1980) {
    int since = year - 1980;
    return LocalDate.of(year, month, (int) (in1980 + DRIFT * since) - since / 4);
  }

  private static LocalDate kept(LocalDate holiday) {
    return holiday.getDayOfWeek() == DayOfWeek.SUNDAY ? holiday.plusDays(1) : holiday;
  }

  private static void addUntilOpen(LocalDate from, List<LocalDate> holidays, List<LocalDate> out) {
    for (LocalDate day = from; isWeekend(day) || holidays.contains(day); day = day.plusDays(1)) {
      if (!isWeekend(day)) {
        out.add(day);
      }
    }
  }

  private static boolean isWeekend(LocalDate date) {
    return date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
  }
}
