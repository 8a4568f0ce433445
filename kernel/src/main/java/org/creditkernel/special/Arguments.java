package org.creditkernel.special;

/** What a method is asked for: exp(shift)·M(a, b, z), with β = b − a. */
final class Arguments {
  /**
   * Kummer's transformation is false at a whole b ≤ a ≤ 0, but holds arbitrarily close to it. This
   * is close enough for double-double.
   */
  private static final double BESIDE_THE_POLE = 0x1p-128;

  final MixedNumber a = new MixedNumber();
  final MixedNumber b = new MixedNumber();
  final MixedNumber beta = new MixedNumber();
  double z;

  /** 0, or −z after the transformation. */
  double shift;

  /** Sets this to M(a, b, z). */
  Arguments set(double aValue, double bValue, double zValue) {
    return set(aValue, 0, bValue, 0, zValue);
  }

  /** Sets this to M(a + m, b + n, z), for whole m and n, with no rounding of the sums. */
  Arguments set(double aValue, double m, double bValue, double n, double zValue) {
    a.set(aValue).shift(m);
    b.set(bValue).shift(n);
    beta.set(a).negate().plus(b);
    z = zValue;
    shift = 0;
    return this;
  }

  Arguments set(Arguments other) {
    a.set(other.a);
    b.set(other.b);
    beta.set(other.beta);
    z = other.z;
    shift = other.shift;
    return this;
  }

  /** Sets this to the other side of M(a, b, z) = eᶻ·M(b − a, b, −z) (DLMF 13.2.39). */
  Arguments setTransformed(Arguments given) {
    a.set(given.beta);
    b.set(given.b);
    beta.set(given.a);
    z = -given.z;
    shift = given.z;
    if (b.isPole()) {
      a.plus(BESIDE_THE_POLE);
      b.plus(BESIDE_THE_POLE);
    }
    return this;
  }

  /** Returns whether the series ends. */
  boolean isPolynomial() {
    return a.isPole();
  }

  /** Returns whether the series meets a zero denominator before it ends. */
  boolean isPole() {
    return b.isPole() && !(a.isPole() && a.whole >= b.whole);
  }
}
