package org.creditkernel.special;

/**
 * The last tier: the power series, or the route of {@link Descent}, with twice as many bits each
 * time until the result is good. It serves next to zeros of M and a few degenerate parameters. It
 * allocates, and gives up after about a second's work, which it counts rather than times.
 */
final class Wide {
  private static final int FIRST_BITS = 192;
  private static final int GOOD_BITS = 64;

  /** The work allowed, in bits of operands, where a step also costs {@link #OVERHEAD}. */
  private static final double BUDGET = 6e9;

  private static final int OVERHEAD = 2500;

  /** The series loses up to 2√(|a|z) digits, which above this a costs less than a second run. */
  private static final double DESCENT_BELOW = -300;

  private final Arguments arguments;
  private final MixedNumber a;
  private final MixedNumber b;
  private final double z;
  private double work;

  /** A quotient, and how many of its leading bits are right. */
  private record Quotient(BigFloat numerator, BigFloat denominator, long goodBits) {}

  Wide(Arguments x) {
    arguments = x;
    a = x.a;
    b = x.b;
    z = x.z;
  }

  /** Sets out to M, or fails, and returns it. */
  Approximation m(Approximation out) {
    boolean descend = Descent.suits(arguments) && a.whole < DESCENT_BELOW;
    for (int bits = FIRST_BITS; work < BUDGET; bits *= 2) {
      Quotient m = descend ? checkedDescent(bits) : series(a, b, bits, GOOD_BITS + 16);
      if (m.goodBits >= GOOD_BITS && work < BUDGET) {
        Twofold denominator = new Twofold();
        m.denominator.into(denominator);
        Twofold value = new Twofold();
        m.numerator.into(value);
        value.divide(denominator);
        return out.set(value, Math.scalb(1.0, -GOOD_BITS)).timesExp(arguments.shift, 0);
      }
    }
    return out.fail();
  }

  /** Sums over a common denominator, so that a polynomial's exact zero comes out exact. */
  private Quotient series(MixedNumber upper, MixedNumber lower, int bits, int wantedBits) {
    double end = upper.isPole() ? -upper.whole : Double.POSITIVE_INFINITY;
    double lastPeak = Math.abs(z) < Humps.LARGEST_Z ? new Humps().find(upper, lower, z) : end;
    BigFloat ak = BigFloat.of(upper);
    BigFloat bk = BigFloat.of(lower);
    BigFloat x = BigFloat.of(z);
    BigFloat term = BigFloat.ONE;
    BigFloat sum = BigFloat.ONE;
    BigFloat denominator = BigFloat.ONE;
    long largest = 0;
    boolean exact = true;
    double k = 0;
    for (; k < end && spend(bits); k++) {
      BigFloat factor = bk.times(BigFloat.of(k + 1));
      term = term.times(ak.times(x));
      denominator = denominator.times(factor).round(bits);
      sum = sum.times(factor);
      long gap = sum.magnitude() - term.magnitude();
      sum = gap > 2L * bits ? sum : sum.plus(term);
      exact &= gap <= 2L * bits;
      exact &= Math.max(sum.mantissa().bitLength(), term.mantissa().bitLength()) <= bits;
      sum = sum.round(bits);
      term = term.round(bits);
      largest = Math.max(largest, term.magnitude() - denominator.magnitude());
      if (k >= lastPeak && gap > wantedBits + 24) {
        exact = false;
        break;
      }
      ak = ak.plus(BigFloat.ONE);
      bk = bk.plus(BigFloat.ONE);
    }
    long lost = largest - (sum.magnitude() - denominator.magnitude());
    long good = exact ? bits : bits - lost - 2L * Math.getExponent(k + 2) - 8;
    return new Quotient(sum, denominator, good);
  }

  /** The error of a run shows in its difference from one with more bits. */
  private Quotient checkedDescent(int bits) {
    Quotient rough = descent(bits - 48);
    Quotient fine = descent(bits);
    BigFloat product = fine.numerator.times(rough.denominator);
    BigFloat other = rough.numerator.times(fine.denominator).times(BigFloat.of(-1));
    boolean comparable = Math.abs(product.magnitude() - other.magnitude()) < 4;
    long good = comparable ? product.magnitude() - product.plus(other).magnitude() : 0;
    // Two runs that both give exactly zero have met a root of a polynomial.
    boolean root = a.isPole() && fine.numerator.isZero() && rough.numerator.isZero();
    return new Quotient(fine.numerator, fine.denominator, root ? bits : good);
  }

  private Quotient descent(int bits) {
    double diagonal = -a.whole;
    double steps = diagonal + Descent.stepsInB(arguments);
    if (work + steps * (bits + OVERHEAD) > BUDGET) {
      work = BUDGET;
      return new Quotient(BigFloat.ONE, BigFloat.ONE, 0);
    }
    MixedNumber upper = new MixedNumber().set(a).shift(diagonal);
    MixedNumber lower = new MixedNumber().set(b).shift(steps);
    BigFloat ak = BigFloat.of(upper);
    BigFloat bk = BigFloat.of(lower);
    BigFloat current = BigFloat.ONE;
    BigFloat previous = BigFloat.ZERO;
    BigFloat denominator = BigFloat.ONE;
    if (!a.isPole()) {
      Quotient first = series(upper, lower, bits, bits);
      Quotient before = series(upper.shift(1), lower.shift(1), bits, bits);
      BigFloat common = before.denominator.times(bk);
      current = first.numerator.times(common);
      previous = before.numerator.times(first.denominator);
      denominator = first.denominator.times(common);
    }
    BigFloat x = BigFloat.of(z);
    BigFloat minusX = BigFloat.of(-z);
    BigFloat minusOne = BigFloat.of(-1);
    for (double k = 0; k < steps && spend(bits); k++) {
      BigFloat q = k <= diagonal ? ak : ak.plus(bk.times(minusOne));
      bk = bk.plus(minusOne);
      BigFloat p = k == diagonal ? bk : bk.plus(k < diagonal ? minusX : x);
      BigFloat next = p.times(current).plus(q.times(x).times(previous)).round(bits);
      previous = current;
      current = next;
      denominator = denominator.times(bk).round(bits);
      ak = k < diagonal ? ak.plus(minusOne) : ak;
    }
    return new Quotient(current, denominator, 0);
  }

  private boolean spend(int bits) {
    work += bits + OVERHEAD;
    return work < BUDGET;
  }
}
