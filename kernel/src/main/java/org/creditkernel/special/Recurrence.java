package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

/**
 * The three-term recurrence next = (p − k)·current + w·(q − k)·previous for k = 0, 1, …, in
 * double-double. All the contiguous relations in use here have this form.
 *
 * <p>Stability is measured, not assumed: the covariance of the errors in the last two values goes
 * through the same recurrence, and each step adds its own rounding.
 */
final class Recurrence {
  /** The bound on p and w. */
  static final double LARGEST_COEFFICIENT = 0x1p60;

  /** The rounding error of a step, and the unit of the covariances. */
  private static final double UNIT = 0x1p-101;

  /** The most steps between renormalisations. With more, the low parts outgrow the UNIT. */
  private static final int RUN = 20;

  /** A run may grow by 2 to this power, so that the variances, its squares, stay in range. */
  private static final int MOST_OCTAVES = 200;

  /** A coefficient below this may shrink the values out of range within a run. */
  private static final double TINY = 0x1p-60;

  private double current;
  private double currentLow;
  private double previous;
  private double previousLow;
  private long exponent;
  private double stepsTaken;
  private double currentVariance;
  private double covariance;
  private double previousVariance;

  /** Starts from two values of similar size that have no scale. */
  Recurrence start(Approximation first, Approximation before) {
    stepsTaken = 0;
    exponent = first.value.exponent;
    current = first.value.hi;
    currentLow = first.value.lo;
    previous = Twofold.scale(before.value.hi, before.value.exponent - exponent);
    previousLow = Twofold.scale(before.value.lo, before.value.exponent - exponent);
    currentVariance = 0;
    previousVariance = 0;
    covariance = 0;
    rescale();
    currentVariance = square(current * first.error / UNIT);
    previousVariance = square(previous * before.error / UNIT);
    return this;
  }

  /** Takes a number of steps. */
  Recurrence advance(MixedNumber p, double w, MixedNumber q, double steps) {
    stepsTaken += steps;
    double growth =
        Math.abs(p.whole) + steps + Math.sqrt(Math.abs(w) * (Math.abs(q.whole) + steps));
    boolean delicate = isTiny(w) || isTiny(p.fraction) || isTiny(q.fraction);
    int run = delicate ? 1 : Math.min(RUN, MOST_OCTAVES / (Math.getExponent(growth + 2) + 1));
    for (double k = 0; k < steps; k += run) {
      run(p, w, q, k, (int) Math.min(run, steps - k));
      rescale();
    }
    return this;
  }

  /** Sets out to the latest value, and returns it. */
  Approximation finish(Approximation out) {
    // The coefficients round alike at each step, so errors add up faster than independent ones.
    double coherence = 1 + Math.sqrt(stepsTaken) / 8;
    double error = UNIT * coherence * Math.sqrt(Math.abs(currentVariance)) / Math.abs(current);
    return out.set(current, currentLow, exponent, error);
  }

  private static boolean isTiny(double x) {
    return x != 0 && Math.abs(x) < TINY;
  }

  private void run(MixedNumber p, double w, MixedNumber q, double from, int count) {
    double y = current;
    double yLow = currentLow;
    double x = previous;
    double xLow = previousLow;
    double yy = currentVariance;
    double xy = covariance;
    double xx = previousVariance;
    double k = from;
    for (int j = 0; j < count; j++) {
      double u = p.high(-k);
      double qk = q.high(-k);
      double v = w * qk;
      double vLow = fma(w, q.low(-k), productError(w, qk, v));
      double uy = u * y;
      double vx = v * x;
      double next = uy + vx;
      double nextLow = fma(p.low(-k), y, productError(u, y, uy)) + sumError(uy, vx, next);
      nextLow = fma(u, yLow, fma(v, xLow, nextLow + fma(vLow, x, productError(v, x, vx))));
      x = y;
      xLow = yLow;
      y = next;
      yLow = nextLow;

      double size = Math.abs(uy) + Math.abs(vx);
      double withY = fma(u, yy, v * xy);
      double withX = fma(u, xy, v * xx);
      xx = yy;
      xy = withY;
      yy = fma(u, withY, fma(v, withX, size * size));
      k++;
    }
    current = y + yLow;
    currentLow = sumError(y, yLow, current);
    previous = x + xLow;
    previousLow = sumError(x, xLow, previous);
    currentVariance = yy;
    covariance = xy;
    previousVariance = xx;
  }

  private void rescale() {
    int shift = Math.getExponent(Math.abs(current) + Math.abs(previous));
    double factor = Twofold.scale(1, -shift);
    exponent += shift;
    current *= factor;
    currentLow *= factor;
    previous *= factor;
    previousLow *= factor;
    currentVariance *= factor * factor;
    covariance *= factor * factor;
    previousVariance *= factor * factor;
  }

  private static double square(double x) {
    return x * x;
  }
}
