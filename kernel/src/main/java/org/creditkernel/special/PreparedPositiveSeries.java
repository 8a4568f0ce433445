package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;

import org.creditkernel.simd.internal.Octaves;
import org.creditkernel.simd.internal.Powers;
import org.creditkernel.simd.internal.VectorBondSeries;
import org.creditkernel.simd.internal.VectorPowers;

/**
 * The {@link PositiveSeries} at one (a, b): a polynomial in y, whose coefficients are computed as
 * far as they are needed. Thread-safe.
 *
 * <p>Horner's rule runs in four chains in y⁴. That is faster than one chain, and has a quarter of
 * its rounding error, so that plain doubles serve. The error of y⁴ itself is put right afterwards.
 */
final class PreparedPositiveSeries {
  /** The polynomial is in y/32, or its last coefficients would underflow. */
  private static final double UNIT = 0x1p-5;

  private final double a;
  private final double b;

  /** (β)ₖ/((b)ₖ·k!·UNITᵏ), each rounded once. */
  private final double[] coefficients;

  private volatile int known;

  // The first coefficient not yet known, in two parts. The lock guards them.
  private double next = 1;
  private double nextLow;

  PreparedPositiveSeries(double a, double b, int mostTerms) {
    this.a = a;
    this.b = b;
    coefficients = new double[mostTerms];
  }

  /** Returns M(a, b, z) from a number of terms that is a multiple of 4. */
  double m(double z, int terms) {
    double y = Octaves.y(z);
    double[] c = coefficients(terms);
    double x = y * UNIT;
    double square = x * x;
    double fourth = square * square;
    double p0 = 0;
    double p1 = 0;
    double p2 = 0;
    double p3 = 0;
    for (int k = terms - 4; k >= 0; k -= 4) {
      p0 = fma(p0, fourth, c[k]);
      p1 = fma(p1, fourth, c[k + 1]);
      p2 = fma(p2, fourth, c[k + 2]);
      p3 = fma(p3, fourth, c[k + 3]);
    }
    return Powers.exp(-y, lostInFourthPower(y), fma(fma(p3, x, p2), square, p1 * x) + p0);
  }

  /** The same for the first n of the lanes' z, into their factors. */
  void m(VectorBondSeries lanes, int terms, int n) {
    lanes.positive(coefficients(terms), terms, UNIT, b - a, b, n);
    VectorPowers.exp(lanes.base, lanes.rest, lanes.factor, n);
  }

  /**
   * A relative error δ in y⁴ becomes δ·k/4 in the k-th term. The terms that count lie around the
   * peak, where (β + k)·y = (b + k)·k.
   */
  private double lostInFourthPower(double y) {
    double x = y * UNIT;
    double square = x * x;
    double fourth = square * square;
    double fourthLow =
        fma(square + square, productError(x, x, square), productError(square, square, fourth));
    double gap = y - b;
    double twicePeak = gap + Math.sqrt(fma(gap, gap, 4 * (b - a) * y));
    return twicePeak * (fourthLow / (fourth * 8));
  }

  private double[] coefficients(int terms) {
    if (known < terms) {
      extendTo(terms);
    }
    return coefficients;
  }

  private synchronized void extendTo(int terms) {
    double rounder = PositiveSeries.rounder(b);
    double bHigh = (b + rounder) - rounder;
    double bLow = b - bHigh;
    double betaHigh = ((b - a) + rounder) - rounder;
    double betaLow = (b - betaHigh) - a;
    double t = next;
    double tLow = nextLow;
    int from = known;
    double k = from;
    for (int j = from; j < terms; j++) {
      coefficients[j] = t + tLow;
      double u = betaHigh + k;
      double scaled = (k + 1) * UNIT;
      double d = (bHigh + k) * scaled;
      double inverse = 1 / ((b + k) * scaled);
      double r = (u + betaLow) * inverse;
      double rLow = (remainder(u, r, d) + fma(-r, bLow * scaled, betaLow)) * inverse;
      double product = t * r;
      tLow = fma(tLow, r, fma(t, rLow, productError(t, r, product)));
      t = product;
      k++;
    }
    next = t;
    nextLow = tLow;
    known = Math.max(from, terms);
  }
}
