package org.creditkernel.market;

/**
 * The terms of a currency's deposits, swaps and overnight index swaps (OIS) in the ISDA standard
 * model. All start on the spot date and roll by modified following. An OIS pays once a year.
 */
public enum RateConventions {
  /** Spot in two days; deposits and SOFR swaps on ACT/360; swaps twice a year on 30/360. */
  USD(2, DayCount.ACT_360, DayCount.ACT_360, 6, DayCount.THIRTY_360),
  /** Spot in two days; deposits and €STR swaps on ACT/360; swaps once a year on 30/360. */
  EUR(2, DayCount.ACT_360, DayCount.ACT_360, 12, DayCount.THIRTY_360),
  /** Spot on the day; deposits, SONIA swaps and half-yearly swaps all on ACT/365. */
  GBP(0, DayCount.ACT_365F, DayCount.ACT_365F, 6, DayCount.ACT_365F),
  /** Spot in two days; deposits on ACT/360; TONA swaps and half-yearly swaps on ACT/365. */
  JPY(2, DayCount.ACT_360, DayCount.ACT_365F, 6, DayCount.ACT_365F),
  /** Spot in two days; deposits and SARON swaps on ACT/360; swaps once a year on 30/360. */
  CHF(2, DayCount.ACT_360, DayCount.ACT_360, 12, DayCount.THIRTY_360),
  /** Spot in one day; deposits, AONIA swaps and half-yearly swaps all on ACT/365. */
  AUD(1, DayCount.ACT_365F, DayCount.ACT_365F, 6, DayCount.ACT_365F);

  private final int spotDays;
  private final DayCount depositDayCount;
  private final DayCount oisDayCount;
  private final int swapMonths;
  private final DayCount swapDayCount;

  RateConventions(
      int spotDays,
      DayCount depositDayCount,
      DayCount oisDayCount,
      int swapMonths,
      DayCount swapDayCount) {
    this.spotDays = spotDays;
    this.depositDayCount = depositDayCount;
    this.oisDayCount = oisDayCount;
    this.swapMonths = swapMonths;
    this.swapDayCount = swapDayCount;
  }

  /** {@return the business days from a curve's date to the start of its instruments} */
  public int spotDays() {
    return spotDays;
  }

  /** {@return the day count of a deposit's simple interest} */
  public DayCount depositDayCount() {
    return depositDayCount;
  }

  /** {@return the day count of an overnight index swap's fixed leg} */
  public DayCount oisDayCount() {
    return oisDayCount;
  }

  /** {@return the months between a swap's fixed payments} */
  public int swapMonths() {
    return swapMonths;
  }

  /** {@return the day count of a swap's fixed leg} */
  public DayCount swapDayCount() {
    return swapDayCount;
  }
}
