package org.creditkernel.market.internal.cds;

/**
 * Today's values of what a contract pays over one segment of a hazard curve, given survival to the
 * segment's start, with their slopes in its hazard rate. A place for results; one thread's.
 */
public final class SegmentLegs {
  /** Of 1 paid at default. */
  public double protection;

  /** Of a coupon of 1. */
  public double annuity;

  public double protectionSlope;
  public double annuitySlope;

  void set(double protection, double annuity, double protectionSlope, double annuitySlope) {
    this.protection = protection;
    this.annuity = annuity;
    this.protectionSlope = protectionSlope;
    this.annuitySlope = annuitySlope;
  }

  /** The value to a buyer of protection. */
  public double value(double loss, double coupon) {
    return loss * protection - coupon * annuity;
  }

  /** The slope of {@link #value}. */
  public double slope(double loss, double coupon) {
    return loss * protectionSlope - coupon * annuitySlope;
  }
}
