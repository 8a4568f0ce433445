package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import org.creditkernel.simd.internal.Elementary;

/**
 * A polynomial of degree 11 that gives M, or M·e^−z, on a short interval of z. It interpolates at
 * Chebyshev's nodes in double-double, and is kept only if it then proves itself at the points in
 * between, where its error peaks. A piece is a bare array, so that using one is a single load.
 */
final class Piece {
  /**
   * Stands for an interval on which no polynomial is good enough, such as one that holds a zero.
   */
  static final double[] NONE = {};

  private static final int TERMS = 12;

  /** Values within exp(±this) leave room for the coefficients and their low parts. */
  private static final double LARGEST_LOG = 600;

  /** Beyond this |z|, eᶻ is no longer a normal double. */
  private static final double LARGEST_Z_TO_DAMP = 700;

  // After the coefficients, in x = (z − middle)/radius.
  private static final int CONSTANT_LOW = TERMS;
  private static final int MIDDLE = TERMS + 1;
  private static final int INVERSE_RADIUS = TERMS + 2;

  /** The length of a piece for M itself; one for M·e^−z is one longer. */
  static final int PLAIN = TERMS + 3;

  /** The nodes, and after them the points of proof. All are short, so that z is exact. */
  private static final double[] POINTS = points();

  private final Twofold[] values = new Twofold[POINTS.length];
  private final Twofold work = new Twofold();
  private final double a;
  private final double b;
  private final double middle;
  private final double radius;

  private Piece(double a, double b, double middle, double radius) {
    this.a = a;
    this.b = b;
    this.middle = middle;
    this.radius = radius;
  }

  /** Fits an interval whose radius is a power of 2. */
  static double[] fit(double a, double b, double middle, double radius) {
    Piece piece = new Piece(a, b, middle, radius);
    double[] plain = piece.fit(false);
    return plain.length > 0 || Math.abs(middle) + radius > LARGEST_Z_TO_DAMP
        ? plain
        : piece.fit(true);
  }

  /** Returns M(z) from a piece that is not {@link #NONE}. */
  static double m(double[] piece, double z) {
    double value = polynomial(piece, z);
    return piece.length == PLAIN ? value : value * Elementary.exp(z);
  }

  /** The even and odd terms are two chains, which halves the latency of Horner's rule. */
  static double polynomial(double[] c, double z) {
    double x = (z - c[MIDDLE]) * c[INVERSE_RADIUS];
    double w = x * x;
    double odd = fma(fma(fma(fma(c[11], w, c[9]), w, c[7]), w, c[5]), w, c[3]);
    double even = fma(fma(fma(fma(c[10], w, c[8]), w, c[6]), w, c[4]), w, c[2]);
    return fma(fma(fma(odd, x, even), x, c[1]), x, c[CONSTANT_LOW]) + c[0];
  }

  private double[] fit(boolean damped) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < POINTS.length; i++) {
      if (!sample(i, damped)) {
        return NONE;
      }
      smallest = Math.min(smallest, Math.abs(values[i].toDouble()));
    }
    interpolate();
    double[] piece = new double[damped ? PLAIN + 1 : PLAIN];
    double variation = 0;
    for (int k = 0; k < TERMS; k++) {
      piece[k] = values[k].toDouble();
      variation += k > 0 ? Math.abs(piece[k]) : 0;
    }
    piece[CONSTANT_LOW] = Twofold.scale(values[0].lo, values[0].exponent);
    piece[MIDDLE] = middle;
    piece[INVERSE_RADIUS] = 1 / radius;
    // A variation below half the value keeps zeros out, and the rounding within about an ulp.
    return variation <= 0.5 * smallest && isProved() ? piece : NONE;
  }

  private boolean sample(int i, boolean damped) {
    double z = middle + radius * POINTS[i];
    Solver solver = Solver.POOL.take();
    Approximation m = solver.m(a, b, z, Demand.CHEAP).timesExp(damped ? -z : 0, 0);
    boolean accurate = Math.abs(m.roughLog()) < LARGEST_LOG && m.error <= Approximation.GOAL / 2;
    if (accurate) {
      m.absorbScale();
      values[i] = new Twofold();
      values[i].set(m.value);
    }
    Solver.POOL.give(solver);
    return accurate;
  }

  /** Björck and Pereyra (1970): divided differences, then Newton's form into powers, in place. */
  private void interpolate() {
    for (int order = 1; order < TERMS; order++) {
      for (int i = TERMS - 1; i >= order; i--) {
        subtractMultiple(values[i], 1, values[i - 1]);
        values[i].divide(POINTS[i] - POINTS[i - order], 0);
      }
    }
    for (int node = TERMS - 2; node >= 0; node--) {
      for (int i = node; i < TERMS - 1; i++) {
        subtractMultiple(values[i], POINTS[node], values[i + 1]);
      }
    }
  }

  private boolean isProved() {
    Twofold sum = new Twofold();
    for (int i = TERMS; i < POINTS.length; i++) {
      sum.set(0, 0);
      for (int k = TERMS - 1; k >= 0; k--) {
        sum.multiply(POINTS[i], 0);
        sum.add(values[k]);
      }
      subtractMultiple(sum, 1, values[i]);
      if (!(sum.over(values[i]) <= Approximation.GOAL / 2)) {
        return false;
      }
    }
    return true;
  }

  private void subtractMultiple(Twofold from, double factor, Twofold x) {
    work.set(x);
    work.multiply(-factor, 0);
    from.add(work);
  }

  private static double[] points() {
    double[] points = new double[TERMS + 4];
    for (int i = 0; i < points.length; i++) {
      double turn = i < TERMS ? (i + 0.5) / TERMS : (i - TERMS) / 3.0;
      points[i] = Math.rint(StrictMath.cos(Math.PI * turn) * 0x1p20) * 0x1p-20;
    }
    return points;
  }
}
