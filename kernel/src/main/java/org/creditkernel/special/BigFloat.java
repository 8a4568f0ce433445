package org.creditkernel.special;

import java.math.BigInteger;

/** The number mantissa·2^exponent. Sums and products are exact until they are rounded. */
record BigFloat(BigInteger mantissa, long exponent) {
  static final BigFloat ZERO = new BigFloat(BigInteger.ZERO, 0);
  static final BigFloat ONE = new BigFloat(BigInteger.ONE, 0);

  static BigFloat of(double x) {
    if (x == 0) {
      return ZERO;
    }
    int power = Math.getExponent(x) - 52;
    long whole = (long) Math.scalb(x, -power);
    int zeros = Long.numberOfTrailingZeros(whole);
    return new BigFloat(BigInteger.valueOf(whole >> zeros), (long) power + zeros);
  }

  static BigFloat of(MixedNumber x) {
    return of(x.whole).plus(of(x.fraction)).plus(of(x.fractionLow));
  }

  BigFloat times(BigFloat other) {
    return new BigFloat(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  BigFloat plus(double x) {
    return plus(of(x));
  }

  BigFloat plus(BigFloat other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (exponent < other.exponent) {
      return other.plus(this);
    }
    int shift = Math.toIntExact(exponent - other.exponent);
    return new BigFloat(mantissa.shiftLeft(shift).add(other.mantissa), other.exponent);
  }

  /** Returns this, cut to the given length. */
  BigFloat round(int bits) {
    int excess = mantissa.bitLength() - bits;
    return excess <= 0 ? this : new BigFloat(mantissa.shiftRight(excess), exponent + excess);
  }

  boolean isZero() {
    return mantissa.signum() == 0;
  }

  /** Returns log₂ of the size, to within 1; for zero, a number below any other. */
  long magnitude() {
    return isZero() ? Long.MIN_VALUE / 4 : exponent + mantissa.bitLength();
  }

  void into(Twofold out) {
    BigFloat cut = round(120);
    BigFloat high = round(52);
    double highPart = Math.scalb(high.mantissa.doubleValue(), (int) (high.exponent - cut.exponent));
    BigInteger low =
        cut.mantissa.subtract(high.mantissa.shiftLeft((int) (high.exponent - cut.exponent)));
    out.set(highPart, low.doubleValue(), cut.exponent);
  }
}
