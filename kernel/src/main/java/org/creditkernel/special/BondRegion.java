package org.creditkernel.special;

import java.util.Arrays;
import org.creditkernel.simd.internal.Arithmetic;
import org.creditkernel.simd.internal.Octaves;
import org.creditkernel.simd.internal.VectorBondSeries;

/**
 * The bond region, 0 < a ≤ 32, b > a + 1 and z < 0, where inverse-CIR bond prices call M. Nothing
 * cancels here, so the work is known beforehand and no error is estimated on the way. With y = −z,
 * a value is {@link Watson}'s series if y + b is large, and otherwise the {@link PositiveSeries}.
 *
 * <p>The region is cut into <em>bands</em>, each with one series and one number of terms. A value's
 * band follows from its own (a, b, z), so values of a band can run side by side in vector lanes.
 */
final class BondRegion {
  /** Up to this a, the two parts of the logarithm in s^−a keep the power within an ulp or two. */
  private static final double LARGEST_A = 32;

  /** Below this y, the positive series is cheaper than Watson's and its factor in front. */
  private static final double WATSON_FROM = 2;

  /** The y at which each band of the positive series ends. All are ends of half-octaves. */
  private static final double[] POSITIVE_ENDS = {
    0x1p-12, 0x1p-4, 0.5, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128
  };

  /** The octave of s²/{@link #watsonLimit} at which each band of Watson's series begins. */
  private static final int[] WATSON_OCTAVES = {0, 1, 2, 3, 5, 8, 14};

  /**
   * The terms of Watson's series in those bands. In a search over a and c at each band's near end,
   * the last two of them were always below 2^-56.
   */
  private static final int[] WATSON_TERMS = {42, 28, 24, 20, 16, 12, 8};

  /** Bands below this are the positive series', from short to long. The rest are Watson's. */
  static final int FIRST_WATSON = POSITIVE_ENDS.length;

  /** The number of bands, which also stands for a point outside all of them. */
  static final int OUTSIDE = FIRST_WATSON + WATSON_OCTAVES.length;

  private static final int[] TERMS = new int[OUTSIDE];
  private static final int[] LEADING_TERMS = new int[FIRST_WATSON];

  /** The band of each cell of {@link Octaves}. Up to the last row, s^−a cannot underflow. */
  private static final byte[] MAP = new byte[2048];

  static {
    for (int band = 0; band < FIRST_WATSON; band++) {
      TERMS[band] = PositiveSeries.terms(POSITIVE_ENDS[band]);
      LEADING_TERMS[band] = PositiveSeries.leadingTerms(POSITIVE_ENDS[band]);
    }
    System.arraycopy(WATSON_TERMS, 0, TERMS, FIRST_WATSON, WATSON_TERMS.length);
    Arrays.fill(MAP, (byte) OUTSIDE);
    int positive = 0;
    for (int row = 0; row < Octaves.ROWS - 1; row++) {
      int start = row * Octaves.COLUMNS;
      int end = start + Octaves.COLUMNS;
      if (positive < FIRST_WATSON) {
        Arrays.fill(MAP, start, end, (byte) positive);
        positive += Octaves.end(row) == POSITIVE_ENDS[positive] ? 1 : 0;
      }
      for (int i = 0; i < WATSON_OCTAVES.length && Octaves.end(row) > WATSON_FROM; i++) {
        Arrays.fill(MAP, start + 1 + WATSON_OCTAVES[i], end, (byte) (FIRST_WATSON + i));
      }
    }
  }

  private BondRegion() {}

  /** Returns whether M(a, b, ·) enters the region. */
  static boolean admits(double a, double b) {
    return a > 0 && a <= LARGEST_A && b - 1 > a && b <= SingleCall.MAX_PARAMETER;
  }

  /** Returns the cell of {@link Octaves} that any point falls in. */
  static int cell(double a, double b, double z) {
    double c = b - 1 - a;
    return admits(a, b) ? Octaves.cell(z, c, watsonLimit(a, c)) : MAP.length - 1;
  }

  /** Returns the band of a cell, or {@link #OUTSIDE}. */
  static int band(long cell) {
    return MAP[(int) cell & MAP.length - 1];
  }

  /** Returns M(a, b, z) for a point in the given band. */
  static double m(double a, double b, double z, int band) {
    return band < FIRST_WATSON
        ? PositiveSeries.m(a, b, z, TERMS[band], LEADING_TERMS[band])
        : Watson.m(a, b, z, TERMS[band]);
  }

  /** The same for the first n of the lanes' a, b and z, into their factors. */
  static void m(VectorBondSeries lanes, int band, int n) {
    if (band < FIRST_WATSON) {
      PositiveSeries.m(lanes, TERMS[band], LEADING_TERMS[band], n);
    } else {
      Watson.m(lanes, TERMS[band], n);
    }
  }

  /** Returns the number of terms to sum in a band. It is even. */
  static int terms(int band) {
    return TERMS[band];
  }

  /** Returns the most terms that the positive series takes at these parameters. */
  static int mostPositiveTerms(double c, double watsonLimit) {
    // The margin covers the rounding of s².
    double y = Math.max(WATSON_FROM, Math.sqrt(watsonLimit) - c + 0x1p-20);
    return TERMS[Math.min(band(Octaves.cell(-y, 0, Double.MAX_VALUE)), FIRST_WATSON - 1)];
  }

  /**
   * Returns the least s² = (y + c)² at which Watson's series, which diverges, first falls below
   * 2^-56. Its terms shrink like k!/sᵏ for a small c = b − a − 1, and like (c·k/s²)^(k/2) for a
   * large one. The two polynomials in a are fitted above those two borders.
   */
  static double watsonLimit(double a, double c) {
    double s = 38 + 3 * a;
    return Arithmetic.larger(s * s, c * (90 + a * (15 + 1.5 * a)));
  }
}
