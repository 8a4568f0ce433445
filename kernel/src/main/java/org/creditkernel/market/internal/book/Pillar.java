package org.creditkernel.market.internal.book;

import org.creditkernel.market.internal.cds.LegIntegrals;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.cds.Segment;
import org.creditkernel.market.internal.cds.SegmentLegs;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.simd.internal.Loops;
import org.jspecify.annotations.Nullable;

/**
 * One tenor of every name's hazard curve: the segment that ends there, in rows by name. A name with
 * no quote here has no segment, and its next one starts that much earlier. One thread's.
 */
final class Pillar {
  /** In {@link #previous}: the segment starts today. */
  static final int TODAY = -1;

  /** In {@link #previous}: the name has no segment here. */
  static final int UNQUOTED = -2;

  final Quoting quoting;
  final PremiumSchedule schedule;
  final double time;
  final @Nullable FlatQuotes flat;

  /** From the tenor before, of the quoted contract and of every longer one. */
  final Segment quoted;

  final Segment passing;

  /** The pillar at which the segment starts. */
  final int[] previous;

  final double[] hazard;

  /** The quoted contract's coupon, which for a par spread is the quote. */
  final double[] coupon;

  // At the end of the segment: the probability of survival, and the legs so far of longer
  // contracts.
  final double[] survival;
  final double[] protectionSoFar;
  final double[] annuitySoFar;

  // Today's values of the legs on the segment, and their slopes in its hazard rate. The quoted
  // contract has the same protection as the longer ones, but its last premium differs.
  final double[] protection;
  final double[] annuity;
  final double[] quotedAnnuity;
  final double[] protectionSlope;
  final double[] annuitySlope;
  final double[] quotedAnnuitySlope;

  Pillar(
      Quoting quoting,
      double start,
      PremiumSchedule longest,
      Steps forwards,
      @Nullable FlatQuotes flat) {
    this.quoting = quoting;
    this.flat = flat;
    schedule = quoting.schedule();
    time = schedule.maturity();
    quoted = new Segment(schedule, forwards, start, time);
    passing = new Segment(longest, forwards, start, time);
    int names = quoting.coupons().length;
    previous = new int[names];
    hazard = Loops.row(names);
    coupon = Loops.row(names);
    survival = Loops.row(names);
    protectionSoFar = Loops.row(names);
    annuitySoFar = Loops.row(names);
    protection = Loops.row(names);
    annuity = Loops.row(names);
    quotedAnnuity = Loops.row(names);
    protectionSlope = Loops.row(names);
    annuitySlope = Loops.row(names);
    quotedAnnuitySlope = Loops.row(names);
  }

  /** Sets a name's legs from the polynomials, given the damping factor times the survival. */
  void setLegs(int name, double h, double scale) {
    protection[name] = scale * passing.protection(h);
    annuity[name] = scale * passing.annuity(h);
    quotedAnnuity[name] = scale * quoted.annuity(h);
    protectionSlope[name] = scale * passing.protectionSlope(h);
    annuitySlope[name] = scale * passing.annuitySlope(h);
    quotedAnnuitySlope[name] = scale * quoted.annuitySlope(h);
  }

  /** Sets every name's legs in lanes, to the same bits. */
  void setLegs(double[] scale, int names) {
    passing.protection(hazard, scale, protection, protectionSlope, names);
    passing.annuity(hazard, scale, annuity, annuitySlope, names);
    quoted.annuity(hazard, scale, quotedAnnuity, quotedAnnuitySlope, names);
  }

  /** Sets a name's legs in closed form, given its survival to the start. */
  void setLegs(
      int name, double start, double alive, PremiumSchedule longest, LegIntegrals integrals) {
    SegmentLegs legs = integrals.between(longest, start, time, hazard[name]);
    protection[name] = alive * legs.protection;
    annuity[name] = alive * legs.annuity;
    protectionSlope[name] = alive * legs.protectionSlope;
    annuitySlope[name] = alive * legs.annuitySlope;
    legs = integrals.between(schedule, start, time, hazard[name]);
    quotedAnnuity[name] = alive * legs.annuity;
    quotedAnnuitySlope[name] = alive * legs.annuitySlope;
  }
}
