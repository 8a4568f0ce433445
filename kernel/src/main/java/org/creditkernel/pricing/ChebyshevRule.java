package org.creditkernel.pricing;

import java.util.Arrays;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;

/**
 * Interpolation on the Chebyshev points of a panel of length 1, and its integrals (Clenshaw and
 * Curtis, 1960; Sloan and Smith, 1978). The interpolant's last coefficients estimate the error. The
 * points include both ends, so a density that has died out by the second one is still noticed.
 *
 * <p>Time may be stretched, t = expm1(α·u)/expm1(α) with u = (1 + x)/2, which puts more points
 * early, where fast factors decay. Immutable.
 */
final class ChebyshevRule {
  /** The most points without stretch. */
  static final int MAX_SIZE = 32;

  /**
   * The largest z for which 6, 8, … 32 points leave the last Chebyshev coefficients of exp(z·x),
   * 2·I_k(z), under 2e-10.
   */
  private static final double[] REACH = {
    0.014, 0.13, 0.42, 0.9, 1.6, 2.4, 3.5, 4.7, 6.2, 7.8, 9.6, 11.5, 13.7, 16
  };

  /** The most e-foldings on a panel without stretch. */
  static final double LONGEST = 2 * REACH[REACH.length - 1];

  /**
   * dt/dx is an endless series, cut where its square's terms are this small. What is lost is their
   * product with the interpolant's last coefficients.
   */
  private static final double CUT = 1e-10;

  private static final ChebyshevRule[] PLAIN = new ChebyshevRule[MAX_SIZE + 1];

  final int size;

  /** The distance between rows of the matrices below, which have a column for each point. */
  final int stride;

  /** How many Chebyshev coefficients each of the two integrals has. */
  final int integralSize;

  /** Row k turns the values at the points into the interpolant's coefficient of T_k. */
  final double[] coefficients;

  /** The same for its integral from 0, and in the rows after those for that integral's integral. */
  final double[] integrals;

  /** The last row of {@link #coefficients}, and then the one before it, end to end. */
  final double[] tails;

  /**
   * How much smaller the integral's error is than the interpolant's. That oscillates like T_size,
   * whose integral is at most dt/dx over the size.
   */
  final double damping;

  private final double stretch;
  private final double growth;
  private final double perLog;
  private final double[] points;

  /** Makes a rule of an even size with the stretch α, which may be 0. */
  ChebyshevRule(int size, double stretch) {
    this.size = size;
    this.stretch = stretch;
    growth = Elementary.expm1(stretch);
    perLog = 2 / stretch;
    damping = (1 + stretch) / size;
    stride = Loops.padded(size);
    int last = size - 1;
    double[] cosines = new double[2 * last];
    for (int j = 0; j < cosines.length; j++) {
      cosines[j] = StrictMath.cos(Math.PI * j / last);
    }
    points = new double[size];
    coefficients = new double[size * stride];
    for (int j = 0; j < size; j++) {
      double u = (1 - cosines[j]) / 2;
      points[j] = stretch == 0 ? u : Elementary.expm1(stretch * u) / growth;
      for (int k = 0; k < size; k++) {
        double ends = (j % last == 0 ? 0.5 : 1) * (k % last == 0 ? 0.5 : 1);
        coefficients[k * stride + j] = 2 * ends / last * cosines[k * (last - j) % (2 * last)];
      }
    }
    tails = new double[2 * size];
    System.arraycopy(coefficients, last * stride, tails, 0, size);
    System.arraycopy(coefficients, (last - 1) * stride, tails, size, size);

    integralSize = size + 2 + (terms(stretch, CUT) & -2);
    double[] pace = pace();
    double[] once = integrate(coefficients, pace);
    integrals = Arrays.copyOf(once, 2 * once.length);
    System.arraycopy(integrate(once, pace), 0, integrals, once.length, once.length);
  }

  /** Returns the shortest plain rule for a function that changes by this many e-foldings. */
  static ChebyshevRule forDecay(double foldings) {
    int index = 0;
    while (index < REACH.length - 1 && REACH[index] < foldings / 2) {
      index++;
    }
    int size = 6 + 2 * index;
    // A race only builds a rule twice: its fields are final.
    ChebyshevRule rule = PLAIN[size];
    if (rule == null) {
      rule = new ChebyshevRule(size, 0);
      PLAIN[size] = rule;
    }
    return rule;
  }

  /** Returns a point's time. The ends lie just inside, since the function may jump there. */
  double time(int point, double start, double end) {
    if (point == 0) {
      return start == 0 ? 0 : Math.nextUp(start);
    }
    return point == size - 1 ? Math.nextDown(end) : start + (end - start) * points[point];
  }

  /** Returns the x, from −1 to 1, of a time from 0 to 1. */
  double x(double time) {
    return stretch == 0 ? 2 * time - 1 : Elementary.log(1 + time * growth) * perLog - 1;
  }

  /** Returns how many terms of exp(z·x) after the first, about (z/2)^k/k!, exceed a share of it. */
  private static int terms(double z, double share) {
    int k = 0;
    for (double term = z / 2; term > share; term *= z / 2 / (k + 1)) {
      k++;
    }
    return k;
  }

  /** Returns p, with dt/dx = Σ p[|k|]·T_k over all whole k: Bessel's I_k(α/2), scaled. */
  private double[] pace() {
    double z = stretch / 2;
    double[] pace = new double[1 + terms(z, 0x1p-56)];
    double leading = stretch == 0 ? 0.5 : z * Elementary.exp(z) / growth;
    for (int k = 0; k < pace.length; k++) {
      double term = leading;
      for (int j = 1; term > 0x1p-56 * pace[k]; j++) {
        pace[k] += term;
        term *= z * z / (4 * j * (j + k));
      }
      leading *= z / (2 * (k + 1));
    }
    return pace;
  }

  /** Multiplies each column's series by dt/dx, and integrates it from x = −1. */
  private double[] integrate(double[] series, double[] pace) {
    double[] product = new double[(integralSize + 1) * stride];
    for (int m = 0; m < series.length / stride; m++) {
      for (int k = 1 - pace.length; k < pace.length && m + k <= integralSize; k++) {
        if (Math.abs(m + k) <= integralSize) {
          addRow(pace[Math.abs(k)], series, m, product, Math.abs(m + k));
        }
      }
    }
    double[] integral = new double[integralSize * stride];
    for (int m = 1; m < integralSize; m++) {
      addRow((m == 1 ? 1 : 0.5) / m, product, m - 1, integral, m);
      addRow(-0.5 / m, product, m + 1, integral, m);
      addRow(m % 2 == 0 ? -1 : 1, integral, m, integral, 0);
    }
    return integral;
  }

  private void addRow(double weight, double[] from, int fromRow, double[] to, int toRow) {
    for (int j = 0; j < size; j++) {
      to[toRow * stride + j] += weight * from[fromRow * stride + j];
    }
  }
}
