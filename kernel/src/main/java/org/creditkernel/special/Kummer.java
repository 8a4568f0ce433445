package org.creditkernel.special;

/**
 * Kummer's confluent hypergeometric function M(a, b, z) = ₁F₁(a; b; z) = Σ (a)ₖ/(b)ₖ · zᵏ/k!.
 *
 * <p><b>Range.</b> |a| and |b| up to {@link #MAX_PARAMETER}, and every finite z. Beyond that a
 * single call throws {@link IllegalArgumentException}, and an element of an array becomes NaN.
 *
 * <p><b>Accuracy.</b> The relative error is below 1e-14, next to zeros of M too, and the aim is 4
 * ulps. In the bond region, 0 &lt; a ≤ 32, b &gt; a + 1 and z &lt; 0, nothing cancels. Elsewhere
 * each result is checked against a running estimate of its error and recomputed wider if it falls
 * short. Where that would take more than about a second, which needs parameters of many thousands
 * and a point next to a zero, a single call throws {@link ArithmeticException} and an element of an
 * array becomes NaN.
 *
 * <p><b>Special values.</b> NaN gives NaN. A whole b ≤ 0 is a pole and gives NaN, unless a is whole
 * and b ≤ a ≤ 0: then the series ends first, and that polynomial is the value. Overflow gives a
 * signed infinity and underflow a signed zero; {@link #logAbsM} and {@link #sign} still tell the
 * value.
 *
 * <p>All methods are thread-safe. After a thread's first call they allocate nothing, except in the
 * rare cases that need more than double-double arithmetic.
 */
public final class Kummer {
  /** The largest |a| and |b|. */
  public static final double MAX_PARAMETER = SingleCall.MAX_PARAMETER;

  private Kummer() {}

  /**
   * Returns M(a, b, z).
   *
   * @param a the upper parameter, at most 1e7 in size
   * @param b the lower parameter, at most 1e7 in size
   * @param z the argument, any finite number
   * @return the value, or NaN at a pole or for a NaN argument
   * @throws IllegalArgumentException if a or b is past the limit, or z is infinite
   * @throws ArithmeticException if the accuracy would take more than about a second
   */
  public static double m(double a, double b, double z) {
    int band = BondRegion.band(BondRegion.cell(a, b, z));
    return band != BondRegion.OUTSIDE ? BondRegion.m(a, b, z, band) : SingleCall.m(a, b, z);
  }

  /**
   * Returns log |M(a, b, z)|. The error is relative where the logarithm exceeds 1 in size, and
   * absolute below that.
   *
   * @param a the upper parameter, at most 1e7 in size
   * @param b the lower parameter, at most 1e7 in size
   * @param z the argument, any finite number
   * @return the natural logarithm, which is finite where M overflows or underflows, −∞ where M is
   *     exactly 0, and NaN where M is NaN
   * @throws IllegalArgumentException if a or b is past the limit, or z is infinite
   * @throws ArithmeticException if the accuracy would take more than about a second
   */
  public static double logAbsM(double a, double b, double z) {
    return SingleCall.solve(a, 0, b, 0, z, Demand.ROUNDED, (m, p, q, x) -> m.logAbs());
  }

  /**
   * Returns the sign of M(a, b, z), also where M underflows.
   *
   * @param a the upper parameter, at most 1e7 in size
   * @param b the lower parameter, at most 1e7 in size
   * @param z the argument, any finite number
   * @return −1, 0 or 1, or NaN where M is NaN
   * @throws IllegalArgumentException if a or b is past the limit, or z is infinite
   * @throws ArithmeticException if the accuracy would take more than about a second
   */
  public static double sign(double a, double b, double z) {
    return SingleCall.solve(a, 0, b, 0, z, Demand.ROUNDED, (m, p, q, x) -> m.sign());
  }

  /**
   * Returns ∂M/∂z = a/b·M(a + 1, b + 1, z), with no rounding of a + 1 or b + 1.
   *
   * @param a the upper parameter, at most 1e7 in size
   * @param b the lower parameter, at most 1e7 in size
   * @param z the argument, any finite number
   * @return the slope, or NaN where M is NaN
   * @throws IllegalArgumentException if a or b is past the limit, or z is infinite
   * @throws ArithmeticException if the accuracy would take more than about a second
   */
  public static double derivative(double a, double b, double z) {
    if (SingleCall.hasNaN(a, b, z) || a == 0 || b == 0) {
      return 0 * m(a, b, z);
    }
    return SingleCall.solve(
        a, 1, b, 1, z, Demand.ROUNDED, (m, p, q, x) -> m.times(p, 0).over(q, 0).toDouble());
  }

  /**
   * Returns M(a, b, z)/Γ(b), which has no poles.
   *
   * @param a the upper parameter, at most 1e7 in size
   * @param b the lower parameter, at most 1e7 in size
   * @param z the argument, any finite number
   * @return the quotient, or its limit at a whole b ≤ 0; NaN only for a NaN argument
   * @throws IllegalArgumentException if a or b is past the limit, or z is infinite
   * @throws ArithmeticException if the accuracy would take more than about a second
   */
  public static double regularized(double a, double b, double z) {
    if (SingleCall.hasNaN(a, b, z)) {
      return Double.NaN;
    }
    SingleCall.check(a, b, z);
    if (!isPole(b)) {
      return SingleCall.solve(
          a, 0, b, 0, z, Demand.RESCALED, (m, p, q, x) -> Gamma.over(m, q).toDouble());
    }
    if (z == 0 || (isPole(a) && a >= b)) {
      return 0;
    }
    return SingleCall.solve(a, 1 - b, b, 2 * (1 - b), z, Demand.RESCALED, Kummer::atPole);
  }

  /** DLMF 13.2.5, with n = 1 − b: (a)ₙ·zⁿ/n! times the given M(a + n, n + 1, z). */
  private static double atPole(Approximation m, double a, double b, double z) {
    double n = 1 - b;
    Gamma.over(Gamma.timesRising(m, a, n), n + 1).timesPower(Math.abs(z), 0, n, 0);
    return (z < 0 && n % 2 == 1 ? -1 : 1) * m.toDouble();
  }

  /**
   * Returns M(a[i], b[i], z[i]), for hosts such as Python, Octave and Matlab, which pass Java a
   * copy of an array.
   *
   * @param a the upper parameter of each element
   * @param b the lower parameter of each element
   * @param z the argument of each element
   * @return a new array of the same length, with NaN where a single call would throw
   * @throws IllegalArgumentException if the lengths differ
   */
  public static double[] m(double[] a, double[] b, double[] z) {
    double[] out = new double[z.length];
    m(a, b, z, out);
    return out;
  }

  /**
   * Sets {@code out[i] = M(a[i], b[i], z[i])}. An element that a single call would refuse becomes
   * NaN, and leaves the others alone.
   *
   * @param a the upper parameter of each element
   * @param b the lower parameter of each element
   * @param z the argument of each element
   * @param out receives the values; it may be one of the inputs
   * @throws IllegalArgumentException if the four lengths differ
   */
  public static void m(double[] a, double[] b, double[] z, double[] out) {
    if (a.length != out.length || b.length != out.length || z.length != out.length) {
      throw new IllegalArgumentException(
          "a, b, z and out must have one length, not %d, %d, %d and %d"
              .formatted(a.length, b.length, z.length, out.length));
    }
    BondBatch batch = BondBatch.POOL.take();
    batch.evaluate(a, b, z, out);
    BondBatch.POOL.give(batch);
  }

  /**
   * Prepares M(a, b, ·) for many z. In the bond region this pays from ten of them.
   *
   * @param a the upper parameter, at most 1e7 in size
   * @param b the lower parameter, at most 1e7 in size
   * @return the function of z, which threads may share
   * @throws IllegalArgumentException if a or b is past the limit
   */
  public static PreparedKummer of(double a, double b) {
    SingleCall.checkParameter("a", a);
    SingleCall.checkParameter("b", b);
    return new PreparedKummer(a, b);
  }

  private static boolean isPole(double x) {
    return x <= 0 && x == Math.rint(x);
  }
}
