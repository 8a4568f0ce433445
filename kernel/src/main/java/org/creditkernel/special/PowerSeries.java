package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import org.creditkernel.simd.internal.Elementary;

/**
 * The defining series (DLMF 13.2.2), with the rounding error of every term carried beside it, and
 * in plain double once the terms are too small for that to matter. It holds everywhere. Its cost
 * grows with |z|, and its main error is cancellation, measured as Σ|term|/|Σ term|.
 */
final class PowerSeries {
  /** The most terms that one sum may take. */
  static final double MOST_TERMS = 6e7;

  /** The most terms between renormalisations. */
  private static final int RUN = 256;

  private static final double LARGE = 0x1p300;
  private static final double SMALL = 0x1p-300;

  private final Humps humps = new Humps();
  private final Twofold term = new Twofold();
  private final Twofold sum = new Twofold();
  private final Twofold sizes = new Twofold();

  /** The index of the latest term. */
  private double index;

  /** Sets out to M(a, b, z), with a truncation error near the tolerance. */
  void evaluate(Parameter a, Parameter b, double z, double tolerance, Estimate out) {
    out.set(1);
    double end = a.isPole() ? -a.whole : Double.POSITIVE_INFINITY;
    double lastPeak = Math.abs(z) < 1e30 ? Math.min(end, humps.find(a, b, z)) : end;
    boolean ordinary = isOrdinary(z) && isOrdinary(a.fraction) && isOrdinary(b.fraction);
    term.set(1, 0);
    sum.set(1, 0);
    sizes.set(1, 0);
    index = 0;
    double truncation = 0;
    // Before the last peak, a small term is only a reason to look at the peaks ahead, once.
    boolean mayStopEarly = lastPeak > 40 && lastPeak < 1e30 && Math.abs(z) < 1e30;
    while (index < end) {
      boolean shrinking = index >= lastPeak;
      double small = shrinking && ordinary ? tolerance * 0x1p46 : 0.25 * tolerance;
      double share = shrinking || mayStopEarly ? term.over(sum) : 1;
      if (share <= small) {
        // The tail is about 1/gap terms long.
        double gap = Math.max(1e-5, 1 - Math.abs(ratio(a, b, z, index)));
        small *= shrinking && ordinary ? Math.min(1, 8 * gap * Math.sqrt(gap)) : gap;
        if (share <= small && shrinking && ordinary) {
          truncation = finishInDouble(a, b, z, end, tolerance);
          break;
        }
        if (share <= small && (shrinking || isNegligibleAhead(a, b, z, tolerance / lastPeak))) {
          truncation = 4 * share / gap;
          break;
        }
        mayStopEarly &= share > small;
      }
      if (index > MOST_TERMS || (!mayStopEarly && lastPeak > MOST_TERMS)) {
        out.fail();
        return;
      }
      if (ordinary) {
        double stop = Math.min(shrinking ? end : lastPeak, index + RUN);
        run(a, b, z, stop, shrinking || mayStopEarly ? small : 0);
      } else {
        step(a, b, z);
      }
    }
    out.value.set(sum);
    out.error = truncation + roundoff(index) * sizes.over(sum);
  }

  private boolean isNegligibleAhead(Parameter a, Parameter b, double z, double share) {
    return humps.logHighestAfter(index, a, b, z) < sum.roughLog() + Elementary.log(share);
  }

  private static double ratio(Parameter a, Parameter b, double z, double k) {
    return a.high(k) * z / (b.high(k) * (k + 1));
  }

  /** The relative error of a term after k compensated steps. */
  static double roundoff(double k) {
    return 0x1p-106 * k * (8 + Math.sqrt(Math.min(k, RUN)));
  }

  /** Whether a ratio built from x stays far from overflow and underflow. */
  private static boolean isOrdinary(double x) {
    return x == 0 || (Math.abs(x) > 0x1p-130 && Math.abs(x) < 0x1p100);
  }

  /** Adds one term in registers, which no argument can overflow. */
  private void step(Parameter a, Parameter b, double z) {
    term.multiply(a.high(index), a.low(index));
    term.multiply(z, 0);
    term.divide(b.high(index), b.low(index));
    term.divide(++index, 0);
    sum.add(term);
    sizes.add(Math.abs(term.hi), 0, term.exponent);
  }

  /** Adds terms up to the index stop, or until one needs rescaling or is small beside the sum. */
  private void run(Parameter a, Parameter b, double z, double stop, double small) {
    double aWhole = a.whole + index;
    double aFraction = a.fraction;
    double aFractionLow = a.fractionLow;
    double bWhole = b.whole + index;
    double bFraction = b.fraction;
    double k = index;
    double t = term.hi;
    double tLow = term.lo;
    double s = 0;
    double sLow = 0;
    double size = 0;
    double floor = Math.max(SMALL, Math.min(LARGE, small * Math.abs(t) * sum.over(term)));
    double magnitude;
    do {
      k++;
      double ak = aWhole + aFraction;
      double n = ak * z;
      double nLow = fma((aFraction - (ak - aWhole)) + aFractionLow, z, productError(ak, z, n));
      double bk = bWhole + bFraction;
      double d = bk * k;
      double dLow = fma(bFraction - (bk - bWhole), k, productError(bk, k, d));
      double inverse = 1 / d;
      double r = n * inverse;
      double rLow = fma(-r, dLow, nLow + remainder(n, r, d)) * inverse;
      double next = t * r;
      tLow = fma(tLow, r, fma(t, rLow, productError(t, r, next)));
      t = next;
      double partial = s + t;
      sLow += sumError(s, t, partial) + tLow;
      s = partial;
      magnitude = Math.abs(t);
      size += magnitude;
      aWhole++;
      bWhole++;
    } while (k < stop && magnitude < LARGE && magnitude > floor);
    index = k;
    sum.add(s, sLow, term.exponent);
    sizes.add(size, 0, term.exponent);
    term.set(t, tLow, term.exponent);
  }

  /** Adds the shrinking tail, and returns its error relative to the sum. */
  private double finishInDouble(Parameter a, Parameter b, double z, double end, double tolerance) {
    double unit = term.over(sum);
    if (unit == 0) {
      return 0;
    }
    double floor = 0.25 * tolerance / unit;
    double k = index;
    double t = 1;
    double r;
    double tail = 0;
    double size = 0;
    double rounding = 0;
    do {
      r = ratio(a, b, z, k);
      k++;
      t *= r;
      tail += t;
      size += Math.abs(t);
      rounding += Math.abs(t) * (k - index);
    } while (k < end && Math.abs(t) > floor * (1 - Math.abs(r)) && k < 2 * MOST_TERMS);
    sum.add(tail * term.hi, 0, term.exponent);
    double rest = k < end ? 4 * Math.abs(t / (1 - Math.abs(r))) : 0;
    // Roundings add up like a random walk: √(size·rounding) bounds Σ|t|·√steps.
    double walk = 2 * Math.sqrt(size * rounding) + size * Math.sqrt(k - index);
    return term.over(sum) * (rest + 0x1p-53 * walk);
  }
}
