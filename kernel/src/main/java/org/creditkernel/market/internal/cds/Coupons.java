package org.creditkernel.market.internal.cds;

/**
 * The premium periods that a contract pays in full, as times and weights per unit of coupon. A name
 * that survives to {@code end[j]} pays {@code amount[j]} at {@code paid[j]}. Shorter contracts of
 * the same day share them, up to their own last periods. Immutable.
 */
final class Coupons {
  final double[] end;
  final double[] paid;
  final double[] amount;

  /** When protection begins. */
  final double start;

  /** When the first period's premium began to accrue; before today for a standard contract. */
  final double accruesFrom;

  /** What accrues in a year, and is paid at a default. */
  final double accrualRate;

  /** The time by which the accrual paid at a default runs ahead of the clock. */
  final double lead;

  Coupons(int count, double start, double accruesFrom, double accrualRate, double lead) {
    end = new double[count];
    paid = new double[count];
    amount = new double[count];
    this.start = start;
    this.accruesFrom = accruesFrom;
    this.accrualRate = accrualRate;
    this.lead = lead;
  }
}
