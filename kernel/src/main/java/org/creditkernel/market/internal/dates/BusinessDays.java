package org.creditkernel.market.internal.dates;

import java.util.Arrays;
import org.creditkernel.internal.Checks;

/** Monday to Friday, less some holidays. Days are counted from 1970-01-01. Immutable. */
public final class BusinessDays {
  private static final int MOST_BUSINESS_DAYS = 10_000;

  private final long[] holidays;

  /** Takes the sorted holidays over. */
  public BusinessDays(long[] holidays) {
    this.holidays = holidays;
  }

  public boolean isOpen(long day) {
    // Day 0 was a Thursday, three days after a Monday.
    return Math.floorMod(day + 3, 7) < 5
        && (holidays.length == 0 || Arrays.binarySearch(holidays, day) < 0);
  }

  public long following(long day) {
    return nearestOpen(day, 1);
  }

  public long preceding(long day) {
    return nearestOpen(day, -1);
  }

  /** Returns the business day that is so many after the day, or the day itself for 0. */
  public long after(long day, int count) {
    return count(day, count, 1);
  }

  /** Returns the business day that is so many before the day, or the day itself for 0. */
  public long before(long day, int count) {
    return count(day, count, -1);
  }

  private long count(long from, int count, int direction) {
    Checks.between("a count of business days", count, 0, MOST_BUSINESS_DAYS);
    long day = from;
    for (int i = 0; i < count; i++) {
      day = nearestOpen(day + direction, direction);
    }
    return day;
  }

  /** Ends because the holidays are finitely many. */
  private long nearestOpen(long from, int direction) {
    long day = from;
    while (!isOpen(day)) {
      day += direction;
    }
    return day;
  }
}
