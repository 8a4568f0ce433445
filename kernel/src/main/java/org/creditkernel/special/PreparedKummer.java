package org.creditkernel.special;

import org.creditkernel.simd.internal.Octaves;
import org.jspecify.annotations.Nullable;

/**
 * M(a, b, ·) for fixed parameters, from {@link Kummer#of}. Accuracy and special values are those of
 * {@link Kummer}. A result never depends on which z came before.
 *
 * <p>In the bond region, 0 &lt; a ≤ 32, b &gt; a + 1 and z &lt; 0, preparing costs about two single
 * calls and pays from ten z. Arrays then run in vector lanes, and evaluation allocates nothing.
 *
 * <p>Elsewhere it pays from some thousands of z. Each octave of |z| is cut into 16 intervals, and
 * the first z to fall in one fits a polynomial to it, which allocates and costs about 20 single
 * calls; later ones cost a dozen multiply-adds. Where no polynomial is good enough, as around a
 * zero, each z is a single call.
 *
 * <p>Thread-safe. An instance grows to at most 250 kB.
 */
public final class PreparedKummer {
  private final double a;
  private final double b;
  private final @Nullable PreparedBonds bonds;
  private final Pieces pieces;

  PreparedKummer(double a, double b) {
    this.a = a;
    this.b = b;
    bonds = BondRegion.admits(a, b) ? new PreparedBonds(a, b) : null;
    pieces = new Pieces(a, b);
  }

  /**
   * Returns M(a, b, z).
   *
   * @param z the argument, any finite number
   * @return the value, or NaN at a pole or if a, b or z is NaN
   * @throws IllegalArgumentException if z is infinite
   * @throws ArithmeticException if the accuracy would take more than about a second
   */
  public double m(double z) {
    if (bonds != null) {
      int band = bonds.band(z);
      if (band != BondRegion.OUTSIDE) {
        return bonds.m(z, band);
      }
    }
    return pieces.m(z);
  }

  /**
   * Returns M(a, b, z[i]), for hosts such as Python, Octave and Matlab, which pass Java a copy of
   * an array.
   *
   * @param z the arguments, in any order
   * @return a new array of the same length, with NaN where a single call would throw
   */
  public double[] m(double[] z) {
    double[] out = new double[z.length];
    m(z, out);
    return out;
  }

  /**
   * Sets {@code out[i] = M(a, b, z[i])}. An element that a single call would refuse becomes NaN.
   *
   * @param z the arguments, in any order
   * @param out receives the values; it may be z itself
   * @throws IllegalArgumentException if the lengths differ
   */
  public void m(double[] z, double[] out) {
    if (z.length != out.length) {
      throw new IllegalArgumentException(
          "z and out must have one length, not " + z.length + " and " + out.length);
    }
    if (bonds == null) {
      pieces.m(z, z.length, out);
      return;
    }
    // An array of positive z needs no sorting into bands.
    int positive = 0;
    while (positive < z.length && Octaves.y(z[positive]) < 0) {
      positive++;
    }
    pieces.m(z, positive, out);
    BondBatch batch = BondBatch.POOL.take();
    batch.evaluate(bonds, pieces, z, positive, out);
    BondBatch.POOL.give(batch);
  }

  @Override
  public String toString() {
    return "M(" + a + ", " + b + ", z)";
  }
}
