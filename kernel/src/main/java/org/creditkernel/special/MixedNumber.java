package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.sumError;

/**
 * A parameter of M as a whole number plus a double-double fraction between −½ and ½. In this form b
 * − a and a + k are exact, and so is the distance to a pole or to the end of a series. Each
 * operation changes this number and returns it.
 */
final class MixedNumber {
  /** Adding and subtracting this rounds a small number to a whole one. */
  private static final double ROUNDER = 0x1.8p52;

  double whole;
  double fraction;
  double fractionLow;

  MixedNumber set(double x) {
    whole = Math.rint(x);
    fraction = x - whole;
    fractionLow = 0;
    return this;
  }

  MixedNumber set(MixedNumber x) {
    whole = x.whole;
    fraction = x.fraction;
    fractionLow = x.fractionLow;
    return this;
  }

  MixedNumber negate() {
    whole = 0 - whole;
    fraction = -fraction;
    fractionLow = -fractionLow;
    return this;
  }

  /** Adds a whole number. */
  MixedNumber shift(double n) {
    whole += n;
    return this;
  }

  /** Adds x. The sum of two doubles is exact. */
  MixedNumber plus(double x) {
    double xWhole = Math.rint(x);
    return shift(xWhole).plusFraction(x - xWhole);
  }

  MixedNumber plus(MixedNumber x) {
    shift(x.whole).plusFraction(x.fraction);
    return x.fractionLow == 0 ? this : plusFraction(x.fractionLow);
  }

  double value() {
    return whole + fraction;
  }

  /** Returns the leading part of this + k, for a whole k. */
  double high(double k) {
    return (whole + k) + fraction;
  }

  /** Returns what {@link #high} leaves out. */
  double low(double k) {
    double shifted = whole + k;
    return (fraction - ((shifted + fraction) - shifted)) + fractionLow;
  }

  /** Returns whether this is 0, −1, −2, …: a pole of Γ, and the end of a series. */
  boolean isPole() {
    return fraction == 0 && whole <= 0;
  }

  private MixedNumber plusFraction(double x) {
    double sum = fraction + x;
    double low = sumError(fraction, x, sum) + fractionLow;
    double carry = (sum + ROUNDER) - ROUNDER;
    whole += carry;
    fraction = (sum - carry) + low;
    fractionLow = sumError(sum - carry, low, fraction);
    return this;
  }
}
