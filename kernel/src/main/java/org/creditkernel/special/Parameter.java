package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.sumError;

/**
 * A parameter of M as a whole number plus a double-double fraction between −½ and ½. In this form b
 * − a and a + k are exact, and so is the distance to a pole or to the end of a series.
 */
final class Parameter {
  double whole;
  double fraction;
  double fractionLow;

  Parameter set(double x) {
    whole = Math.rint(x);
    fraction = x - whole;
    fractionLow = 0;
    return this;
  }

  /** Sets this to sign·x + shift, for a sign of ±1 and a whole shift. */
  Parameter set(double sign, Parameter x, double shift) {
    whole = sign * x.whole + shift;
    fraction = sign * x.fraction;
    fractionLow = sign * x.fractionLow;
    return this;
  }

  /** Adds x. The sum of two doubles is exact. */
  Parameter add(double x) {
    double xWhole = Math.rint(x);
    double sum = fraction + (x - xWhole);
    double low = sumError(fraction, x - xWhole, sum) + fractionLow;
    double carry = Math.rint(sum);
    whole += xWhole + carry;
    fraction = (sum - carry) + low;
    fractionLow = sumError(sum - carry, low, fraction);
    return this;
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
}
