package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.LongStream;

/**
 * The days on which payments settle: Monday to Friday, less any holidays that the user adds. The
 * ISDA standard model uses weekends alone for USD and EUR. Immutable and thread-safe.
 */
public final class BusinessCalendar implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_BUSINESS_DAYS = 10_000;
  private static final BusinessCalendar WEEKENDS = new BusinessCalendar(new long[0]);

  /** Epoch days, sorted. */
  private final long[] holidays;

  private BusinessCalendar(long[] holidays) {
    this.holidays = holidays;
  }

  /** Returns the calendar whose only holidays are Saturdays and Sundays. */
  public static BusinessCalendar weekends() {
    return WEEKENDS;
  }

  /** Returns this calendar with more holidays, given in any order. */
  public BusinessCalendar withHolidays(Collection<LocalDate> dates) {
    LongStream added = dates.stream().mapToLong(d -> Dates.require("holiday", d).toEpochDay());
    return new BusinessCalendar(
        LongStream.concat(Arrays.stream(holidays), added).sorted().distinct().toArray());
  }

  /** Returns whether payments settle on the date. */
  public boolean isBusinessDay(LocalDate date) {
    return isOpen(date.toEpochDay());
  }

  /** Returns the first business day on or after the date. */
  public LocalDate following(LocalDate date) {
    return LocalDate.ofEpochDay(following(date.toEpochDay()));
  }

  long following(long epochDay) {
    return nearestOpen(epochDay, 1);
  }

  /** Returns {@link #following}, or the preceding business day if that is in another month. */
  public LocalDate modifiedFollowing(LocalDate date) {
    long day = date.toEpochDay();
    long delay = following(day) - day;
    return date.getDayOfMonth() + delay <= date.lengthOfMonth()
        ? date.plusDays(delay)
        : LocalDate.ofEpochDay(nearestOpen(day, -1));
  }

  /**
   * Returns the {@code count}-th business day after the date, or the date itself for 0.
   *
   * @throws IllegalArgumentException unless the count is from 0 to 10,000
   */
  public LocalDate plusBusinessDays(LocalDate date, int count) {
    if (count < 0 || count > MOST_BUSINESS_DAYS) {
      throw new IllegalArgumentException(
          "a count of business days must be from 0 to " + MOST_BUSINESS_DAYS + ", not " + count);
    }
    long day = date.toEpochDay();
    for (int i = 0; i < count; i++) {
      day = following(day + 1);
    }
    return LocalDate.ofEpochDay(day);
  }

  /** Ends because the holidays are finitely many. */
  private long nearestOpen(long epochDay, int direction) {
    long day = epochDay;
    while (!isOpen(day)) {
      day += direction;
    }
    return day;
  }

  private boolean isOpen(long epochDay) {
    // Day 0 was a Thursday, three days after a Monday.
    return Math.floorMod(epochDay + 3, 7) < 5 && Arrays.binarySearch(holidays, epochDay) < 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BusinessCalendar that && Arrays.equals(holidays, that.holidays);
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
