package org.creditkernel.special;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * M(a, b, ·) as a table of {@link Piece}s, for any parameters. Each octave of |z| up to 2^40 is cut
 * into 16 intervals, and the first z to fall in one fits its polynomial. Thread-safe: threads that
 * race make the same polynomial, and at worst one of them is lost and made again.
 */
final class Pieces {
  /** The bits of a double below those that name its interval: all but four of the fraction. */
  private static final int SHIFT = 48;

  /** Below this, one interval spans zero. */
  private static final double SMALLEST = 0x1p-16;

  private static final int FIRST = (int) (Double.doubleToRawLongBits(SMALLEST) >> SHIFT) - 1;
  private static final int STEPS = (int) (Double.doubleToRawLongBits(0x1p40) >> SHIFT) - FIRST;

  /** From this size on, one call can take milliseconds, and a fit would take seconds. */
  private static final double COSTLY = 0x1p18;

  private static final AtomicReferenceArray<double[]> EMPTY = new AtomicReferenceArray<>(0);

  private final double a;
  private final double b;

  /** Empty until it is needed, which in the bond region is never. */
  private volatile AtomicReferenceArray<double[]> table = EMPTY;

  Pieces(double a, double b) {
    this.a = a;
    this.b = b;
  }

  /** Returns M(a, b, z), and throws where a single call does. */
  double m(double z) {
    double[] piece = piece(z);
    return piece.length > 0 ? Piece.m(piece, z) : SingleCall.m(a, b, z);
  }

  /** Returns M(a, b, z), or NaN where a single call throws. */
  double mOrNaN(double z) {
    double[] piece = piece(z);
    return piece.length > 0 ? Piece.m(piece, z) : SingleCall.mOrNaN(a, b, z);
  }

  /** Sets the first elements of out to {@link #mOrNaN}. */
  void m(double[] z, int count, double[] out) {
    for (int i = fillPlain(z, 0, count, out); i < count; i = fillPlain(z, i + 1, count, out)) {
      out[i] = mOrNaN(z[i]);
    }
  }

  /** The loop without calls. Returns the first position that it cannot serve. */
  private int fillPlain(double[] z, int from, int to, double[] out) {
    AtomicReferenceArray<double[]> known = table;
    int length = known.length();
    for (int i = from; i < to; i++) {
      double x = z[i];
      int index = index(x);
      double[] piece = index < length ? known.getAcquire(index) : null;
      if (piece == null || piece.length != Piece.PLAIN) {
        return i;
      }
      out[i] = Piece.polynomial(piece, x);
    }
    return to;
  }

  /** Even for z ≥ 0 and odd below; past the table for NaN and huge z. */
  private static int index(double z) {
    long bits = Double.doubleToRawLongBits(z);
    return 2 * Math.max(0, (int) ((bits & Long.MAX_VALUE) >> SHIFT) - FIRST) + (int) (bits >>> 63);
  }

  private double[] piece(double z) {
    int index = index(z);
    if (index >= 2 * STEPS || Double.isNaN(a + b)) {
      return Piece.NONE;
    }
    AtomicReferenceArray<double[]> known = table;
    if (known.length() == 0) {
      known = new AtomicReferenceArray<>(2 * STEPS);
      table = known;
    }
    double[] piece = known.getAcquire(index);
    if (piece == null) {
      piece = fit(index / 2, z);
      known.setRelease(index, piece);
    }
    return piece;
  }

  private double[] fit(int step, double z) {
    // The bound on z is an end of an interval, so this is the same for all z within one.
    if (step > 0 && Math.max(Math.abs(a), Math.min(Math.abs(b), Math.abs(z))) >= COSTLY) {
      return Piece.NONE;
    }
    if (step == 0) {
      return Piece.fit(a, b, 0, SMALLEST);
    }
    double from = Double.longBitsToDouble((long) (FIRST + step) << SHIFT);
    double to = Double.longBitsToDouble((long) (FIRST + step + 1) << SHIFT);
    return Piece.fit(a, b, Math.copySign(0.5 * (from + to), z), 0.5 * (to - from));
  }
}
