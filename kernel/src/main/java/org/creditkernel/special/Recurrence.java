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
  /** The rounding error of a step, and the unit of the covariances. */
  private static final double UNIT = 0x1p-101;

  private static final int RUN = 32;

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
  void start(Estimate first, Estimate before) {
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
  }

  /** Takes a number of steps, with p and w below 2^60. */
  void advance(Parameter p, double w, Parameter q, double steps) {
    stepsTaken += steps;
    double k = 0;
    while (k < steps) {
      k = run(p, w, q, k, Math.min(steps, k + RUN));
      rescale();
    }
  }

  /** Sets out to the latest value. */
  void finish(Estimate out) {
    out.set(1);
    out.value.set(current, currentLow, exponent);
    // The coefficients round the same way at each step, so errors add up faster than independent
    // ones.
    double coherence = 1 + Math.sqrt(stepsTaken) / 8;
    out.error = UNIT * coherence * Math.sqrt(Math.abs(currentVariance)) / Math.abs(current);
  }

  private double run(Parameter p, double w, Parameter q, double from, double stop) {
    double y = current;
    double yLow = currentLow;
    double x = previous;
    double xLow = previousLow;
    double yy = currentVariance;
    double xy = covariance;
    double xx = previousVariance;
    double k = from;
    double size;
    do {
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

      size = Math.abs(uy) + Math.abs(vx);
      double withY = fma(u, yy, v * xy);
      double withX = fma(u, xy, v * xx);
      xx = yy;
      xy = withY;
      yy = fma(u, withY, fma(v, withX, size * size));
      k++;
    } while (k < stop && size < 0x1p200 && size > 0x1p-200);
    current = y + yLow;
    currentLow = sumError(y, yLow, current);
    previous = x + xLow;
    previousLow = sumError(x, xLow, previous);
    currentVariance = yy;
    covariance = xy;
    previousVariance = xx;
    return k;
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
