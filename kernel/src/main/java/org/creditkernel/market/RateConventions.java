package org.creditkernel.market;

/**
 * The terms of a currency's deposits, swaps and overnight index swaps in the ISDA standard model.
 * All start on the spot date and roll by modified following. An OIS pays once a year on the
 * money-market day count.
 */
public enum RateConventions {
  /** Spot in two days; ACT/360 money market; swaps pay twice a year on 30/360. */
  USD(2, DayCount.ACT_360, 6, DayCount.THIRTY_360),
  /** Spot in two days; ACT/360 money market; swaps pay once a year on 30/360. */
  EUR(2, DayCount.ACT_360, 12, DayCount.THIRTY_360);

  final int spotDays;
  final DayCount moneyMarketDayCount;
  final int swapMonths;
  final DayCount swapDayCount;

  RateConventions(
      int spotDays, DayCount moneyMarketDayCount, int swapMonths, DayCount swapDayCount) {
    this.spotDays = spotDays;
    this.moneyMarketDayCount = moneyMarketDayCount;
    this.swapMonths = swapMonths;
    this.swapDayCount = swapDayCount;
  }
}
