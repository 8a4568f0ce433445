package org.creditkernel.special;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * M(a, b, ·) for fixed parameters, from {@link Kummer#of}. Accuracy and special values are those of
 * {@link Kummer}.
 *
 * <p>Each octave of |z| up to 2^40 is cut into 16 intervals. The first z to fall in an interval
 * fits a polynomial to it, which allocates and costs about 20 single calls; later ones cost a dozen
 * multiply-adds. Where no polynomial is good enough, as around a zero, each z is a single call. A
 * result never depends on which z came before.
 *
 * <p>Thread-safe. An instance grows to at most 250 kB.
 */
public final class PreparedKummer {
  /** The bits of a double below those that name its interval: all but four of the fraction. */
  private static final int SHIFT = 48;

  /** Below this, one interval spans zero. */
  private static final double SMALLEST = 0x1p-16;

  private static final int FIRST = (int) (Double.doubleToRawLongBits(SMALLEST) >> SHIFT) - 1;
  private static final int STEPS = (int) (Double.doubleToRawLongBits(0x1p40) >> SHIFT) - FIRST;

  /** From this size on, one call can take milliseconds, and a fit would take seconds. */
  private static final double COSTLY = 0x1p18;

  private final double a;
  private final double b;
  private final AtomicReferenceArray<double[]> pieces = new AtomicReferenceArray<>(2 * STEPS);

  PreparedKummer(double a, double b) {
    this.a = a;
    this.b = b;
  }

  /** Returns M(a, b, z), and throws where {@link Kummer#m(double, double, double)} does. */
  public double m(double z) {
    double[] piece = piece(z);
    return piece.length > 0 ? Piece.m(piece, z) : Kummer.m(a, b, z);
  }

  /**
   * Sets {@code out[i] = M(a, b, z[i])}. An element that a single call would refuse becomes NaN.
   * The arrays may be the same.
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public void m(double[] z, double[] out) {
    if (z.length != out.length) {
      throw new IllegalArgumentException(
          "z and out must have one length, not " + z.length + " and " + out.length);
    }
    for (int i = fillPlain(z, out, 0); i < z.length; i = fillPlain(z, out, i + 1)) {
      double[] piece = piece(z[i]);
      out[i] =
          piece.length > 0 ? Piece.m(piece, z[i]) : Kummer.mOrNaN(Dispatcher.local(), a, b, z[i]);
    }
  }

  @Override
  public String toString() {
    return "M(" + a + ", " + b + ", z)";
  }

  /** The loop without calls. Returns the first position that it cannot serve. */
  private int fillPlain(double[] z, double[] out, int from) {
    AtomicReferenceArray<double[]> known = pieces;
    for (int i = from; i < z.length; i++) {
      double x = z[i];
      int index = index(x);
      double[] piece = index < 2 * STEPS ? known.getAcquire(index) : null;
      if (piece == null || piece.length != Piece.PLAIN) {
        return i;
      }
      out[i] = Piece.polynomial(piece, x);
    }
    return z.length;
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
    double[] piece = pieces.getAcquire(index);
    if (piece == null) {
      // Threads that race here fit the same polynomial.
      piece = fit(index / 2, z);
      pieces.setRelease(index, piece);
    }
    return piece;
  }

  private double[] fit(int step, double z) {
    // The bound on z is an end of an interval, so this is the same for all z within one.
    if (step > 0 && Math.max(Math.abs(a), Math.min(Math.abs(b), Math.abs(z))) >= COSTLY) {
      return Piece.NONE;
    }
    Dispatcher dispatcher = Dispatcher.local();
    dispatcher.set(a, b);
    if (step == 0) {
      return Piece.fit(dispatcher, 0, SMALLEST);
    }
    double from = Double.longBitsToDouble((long) (FIRST + step) << SHIFT);
    double to = Double.longBitsToDouble((long) (FIRST + step + 1) << SHIFT);
    return Piece.fit(dispatcher, Math.copySign(0.5 * (from + to), z), 0.5 * (to - from));
  }
}
