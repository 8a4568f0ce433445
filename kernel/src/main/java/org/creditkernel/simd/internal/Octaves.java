package org.creditkernel.simd.internal;

/**
 * A grid over y = −z and s = y + c, read from their bits with no branch, since neighbouring z need
 * not be alike. A row is half an octave of y, and a column an octave of s²/limit.
 */
public final class Octaves {
  /** Row 0 is all y below 2^-12. The last is y from 2^34, and also a negative y and NaN. */
  public static final int ROWS = 2 * (12 + 34) + 2;

  /** Column 0 is s² below the limit, column 1 its first octave, and the last has no end. */
  public static final int COLUMNS = 16;

  /** Added to y, this changes no value of M, and keeps y⁴ clear of slow subnormal numbers. */
  static final double SMALLEST = 0x1p-100;

  static final int FIRST_ROW = (int) (Double.doubleToRawLongBits(0x1p-12) >>> 51) - 1;

  private Octaves() {}

  /** Returns the y of z. */
  public static double y(double z) {
    return SMALLEST - z;
  }

  /** Returns the y at which a row ends. */
  public static double end(int row) {
    return Double.longBitsToDouble((long) (FIRST_ROW + row + 1) << 51);
  }

  /** Returns row·COLUMNS + column. */
  public static int cell(double z, double c, double limit) {
    double y = y(z);
    double s = y + c;
    int row = (int) (Double.doubleToRawLongBits(y) >>> 51) - FIRST_ROW;
    long above = Double.doubleToRawLongBits(s * s) - Double.doubleToRawLongBits(0.5 * limit);
    return clamp(row, ROWS) * COLUMNS + clamp((int) (above >> 52), COLUMNS);
  }

  private static int clamp(int index, int count) {
    return Math.min(Math.max(index, 0), count - 1);
  }
}
