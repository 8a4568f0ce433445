package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.LongStream;
import org.creditkernel.market.internal.dates.BusinessDays;
import org.creditkernel.market.internal.dates.Dates;
import org.creditkernel.market.internal.dates.IsdaHolidays;

/**
 * The days on which payments settle: Monday to Friday, less some holidays. The ISDA standard model
 * uses {@link #nym} for USD since June 2022, {@link #tyo} for JPY, and {@link #weekends} otherwise.
 * Immutable and thread-safe.
 */
public final class BusinessCalendar implements Serializable {
  private static final long serialVersionUID = 1;
  private static final BusinessCalendar WEEKENDS = new BusinessCalendar(new long[0], false);

  /** Epoch days, sorted. */
  private final long[] holidays;

  /** Whether this is one of ISDA's calendars, perhaps with more holidays. */
  private final boolean isda;

  final transient BusinessDays days;

  private BusinessCalendar(long[] holidays, boolean isda) {
    this.holidays = holidays;
    this.isda = isda;
    days = new BusinessDays(holidays);
  }

  /** {@return the calendar whose only holidays are Saturdays and Sundays} */
  public static BusinessCalendar weekends() {
    return WEEKENDS;
  }

  /**
   * Returns ISDA's calendar for USD. It is no banking calendar: its only holiday is Juneteenth, in
   * the years from 2022 when that is kept on the coupon date, Monday 20 June.
   *
   * @return a calendar that also selects {@link RateQuotes.Builder#spotFromCurveDate}
   */
  public static BusinessCalendar nym() {
    return new BusinessCalendar(new long[0], true).withHolidays(IsdaHolidays.newYork());
  }

  /**
   * Returns ISDA's calendar for JPY. It is no banking calendar: it holds the Japanese holidays that
   * put off the coupons of March and September, from 2009 to 2099.
   *
   * @return a calendar that also selects {@link RateQuotes.Builder#spotFromCurveDate}
   */
  public static BusinessCalendar tyo() {
    return new BusinessCalendar(new long[0], true).withHolidays(IsdaHolidays.tokyo());
  }

  /**
   * {@return this calendar with more holidays}
   *
   * @param dates days in any order, which may repeat
   * @throws IllegalArgumentException unless all lie in the years 1900 to 2300
   */
  public BusinessCalendar withHolidays(Collection<LocalDate> dates) {
    LongStream added = dates.stream().mapToLong(d -> Dates.require("holiday", d).toEpochDay());
    return new BusinessCalendar(
        LongStream.concat(Arrays.stream(holidays), added).sorted().distinct().toArray(), isda);
  }

  /**
   * {@return whether payments settle on the date}
   *
   * @param date any day
   */
  public boolean isBusinessDay(LocalDate date) {
    return days.isOpen(date.toEpochDay());
  }

  /**
   * {@return the first business day on or after the date}
   *
   * @param date any day
   */
  public LocalDate following(LocalDate date) {
    return LocalDate.ofEpochDay(days.following(date.toEpochDay()));
  }

  /**
   * {@return the following business day, or the preceding one if that is in another month}
   *
   * @param date any day; a business day stays
   */
  public LocalDate modifiedFollowing(LocalDate date) {
    long day = date.toEpochDay();
    long delay = days.following(day) - day;
    return date.getDayOfMonth() + delay <= date.lengthOfMonth()
        ? date.plusDays(delay)
        : LocalDate.ofEpochDay(days.preceding(day));
  }

  /**
   * {@return the business day that is so many after the date, or the date itself for 0}
   *
   * @param date any day, which is not counted
   * @param count from 0 to 10,000
   * @throws IllegalArgumentException if the count is out of range
   */
  public LocalDate plusBusinessDays(LocalDate date, int count) {
    return LocalDate.ofEpochDay(days.after(date.toEpochDay(), count));
  }

  boolean isIsda() {
    return isda;
  }

  private Object readResolve() {
    return new BusinessCalendar(new long[0], isda)
        .withHolidays(Arrays.stream(holidays).mapToObj(LocalDate::ofEpochDay).toList());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BusinessCalendar that
        && isda == that.isda
        && Arrays.equals(holidays, that.holidays);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(holidays);
  }

  @Override
  public String toString() {
    return holidays.length == 0 ? "weekends" : "weekends and " + holidays.length + " holidays";
  }
}
