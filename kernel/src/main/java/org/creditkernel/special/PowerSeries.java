package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import java.util.stream.IntStream;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.SeriesLoops;

/**
 * The defining series (DLMF 13.2.2), with the rounding error of every term carried beside it:
 *
 * <pre>
 * M = Σ tₖ,    t₀ = 1,    tₖ₊₁ = tₖ · (a + k)·z/((b + k)·(k + 1))
 * </pre>
 *
 * <p>It holds everywhere. Its cost grows with |z|, and its main error is cancellation, measured as
 * Σ|tₖ|/|Σ tₖ|. Terms are added in <em>runs</em> in plain doubles, and between runs the totals rest
 * in registers that cannot overflow. The {@link SeriesTail} needs no such care.
 */
final class PowerSeries {
  /** The most terms that one sum may take: about a second's work. */
  static final double MOST_TERMS = 6e7;

  /** The tolerance for a sum that is the result: a small share of {@link Approximation#GOAL}. */
  static final double FOR_A_RESULT = 0x1p-57;

  /** The tolerance for parts that may cancel, or start a recurrence. */
  static final double FOR_A_PART = 0x1p-65;

  /** The most terms in a run. */
  private static final int RUN = 256;

  /** A run looks at its term once in this many. */
  private static final int STRIDE = 8;

  /** A run ends once its term leaves this range, from which a stride cannot overflow. */
  private static final double LARGE = 0x1p300;

  private static final double SMALL = 0x1p-300;

  /** Up to this many terms are cheaper to add than to prove negligible. */
  private static final double FEW_TERMS = 40;

  /** 0, 1, 2, …: read from a table, the index lets the compiler vectorise the ratios. */
  private static final double[] COUNT = IntStream.range(0, RUN).asDoubleStream().toArray();

  private final Humps humps = new Humps();
  private final Twofold term = new Twofold();
  private final Twofold total = new Twofold();
  private final Twofold sizes = new Twofold();
  private final double[] ratios = new double[RUN];
  private final double[] ratioLows = new double[RUN];

  /** Sets out to M(a, b, z), with a truncation error near the tolerance, and returns it. */
  Approximation sum(MixedNumber a, MixedNumber b, double z, double tolerance, Approximation out) {
    double end = a.isPole() ? -a.whole : Double.POSITIVE_INFINITY;
    double lastPeak = Math.abs(z) < Humps.LARGEST_Z ? Math.min(end, humps.find(a, b, z)) : end;
    boolean inRuns = suitsRuns(a, b, z);
    // Before the last peak, a small term is only a reason to look at the peaks ahead, once.
    boolean mayStopEarly = lastPeak > FEW_TERMS && Math.abs(z) < Humps.LARGEST_Z;
    term.set(1, 0);
    total.set(1, 0);
    sizes.set(1, 0);
    double k = 0;
    double truncation = 0;
    while (k < end) {
      double share = k == 0 ? 1 : term.over(total);
      double tailError =
          inRuns ? SeriesTail.error(a.high(k), b.high(k), z, k) : Double.POSITIVE_INFINITY;
      if (share * tailError <= tolerance) {
        double tail = SeriesLoops.tail(a.high(k), b.high(k), z, k, SeriesTail.CUT);
        total.add(term.hi * tail, 0, term.exponent);
        truncation = share * tailError;
        break;
      }
      boolean shrinking = k >= lastPeak;
      double left = share > tolerance ? share : 4 * share / gap(a, b, z, k);
      if (left <= tolerance && (shrinking || mayStopEarly)) {
        if (shrinking || isNegligibleAfter(k, a, b, z, tolerance / lastPeak)) {
          truncation = left;
          break;
        }
        mayStopEarly = false;
      }
      if (k > MOST_TERMS || (!mayStopEarly && lastPeak > MOST_TERMS)) {
        return out.fail();
      }
      if (inRuns) {
        double width = Math.sqrt(Math.abs(z));
        int count = (int) Math.min(end - k, guessTerms(k, lastPeak, width));
        findRatios(a, b, z, k, count);
        double tailFrom = Math.max(lastPeak, -b.whole) - k;
        double negligible = shrinking || mayStopEarly ? tolerance / 16 : 0;
        double forTail = tolerance / (tailFrom > 0 ? guessTailError(width) : tailError);
        k += run(count, tailFrom, Math.max(forTail, negligible), negligible);
      } else {
        step(a, b, z, k++);
      }
    }
    return out.set(total, truncation + roundoff(k) * sizes.over(total));
  }

  /** The relative error of a term after k compensated steps. */
  static double roundoff(double k) {
    return 0x1p-106 * k * (8 + Math.sqrt(Math.min(k, RUN)));
  }

  /** What follows the k-th term, while the terms shrink, is about 1/gap of it. */
  private static double gap(MixedNumber a, MixedNumber b, double z, double k) {
    return Math.max(SeriesTail.NARROWEST_GAP, 1 - Math.abs(a.high(k) * z / (b.high(k) * (k + 1))));
  }

  private boolean isNegligibleAfter(
      double k, MixedNumber a, MixedNumber b, double z, double share) {
    return humps.logHighestAfter(k, a, b, z) < total.roughLog() + Elementary.log(share);
  }

  /** Whether the ratios of a stride multiply to within 2^±700. */
  private static boolean suitsRuns(MixedNumber a, MixedNumber b, double z) {
    return Math.abs(z) > 0x1p-40
        && Math.abs(z) < 0x1p40
        && (a.fraction == 0 || Math.abs(a.fraction) > 0x1p-130)
        && (b.fraction == 0 || Math.abs(b.fraction) > 0x1p-130);
  }

  /** A peak is some √|z| terms wide, and the tail begins within five widths of it. */
  private static int guessTerms(double k, double lastPeak, double width) {
    double guess = Math.max(lastPeak - k, 0) + 5 * width + 1.5 * STRIDE;
    return (int) Math.min(guess, RUN) & -STRIDE;
  }

  /** {@link SeriesTail#error} three widths past the peak. */
  private static double guessTailError(double width) {
    return 0x1p-50 / 9 * (width + 3) * (width + 1);
  }

  /** Adds the term after the k-th in the registers, which no argument can overflow. */
  private void step(MixedNumber a, MixedNumber b, double z, double k) {
    term.multiply(a.high(k), a.low(k));
    term.multiply(z, 0);
    term.divide(b.high(k), b.low(k));
    term.divide(k + 1, 0);
    total.add(term);
    sizes.add(Math.abs(term.hi), 0, term.exponent);
  }

  /** The ratios need no term, so they are a loop of their own, with no chain of dependence. */
  private void findRatios(MixedNumber a, MixedNumber b, double z, double from, int count) {
    double aStart = a.whole + from;
    double aFraction = a.fraction;
    double aFractionLow = a.fractionLow;
    double bStart = b.whole + from;
    double bFraction = b.fraction;
    double first = from + 1;
    double[] highs = ratios;
    double[] lows = ratioLows;
    for (int j = 0; j < count; j++) {
      double k = first + COUNT[j];
      double aWhole = aStart + COUNT[j];
      double ak = aWhole + aFraction;
      double n = ak * z;
      double nLow = fma((aFraction - (ak - aWhole)) + aFractionLow, z, productError(ak, z, n));
      double bWhole = bStart + COUNT[j];
      double bk = bWhole + bFraction;
      double d = bk * k;
      double dLow = fma(bFraction - (bk - bWhole), k, productError(bk, k, d));
      double inverse = 1 / d;
      double r = n * inverse;
      highs[j] = r;
      lows[j] = fma(-r, dLow, nLow + remainder(n, r, d)) * inverse;
    }
    // A polynomial may end within a stride.
    for (int j = count; j % STRIDE != 0; j++) {
      highs[j] = 0;
      lows[j] = 0;
    }
  }

  /**
   * Adds up to count terms, and returns how many. Stops where a term needs rescaling, or is a
   * negligible share of the sum, or, from a given place, a share small enough for the tail.
   */
  private int run(int count, double tailFrom, double forTail, double negligible) {
    double[] highs = ratios;
    double[] lows = ratioLows;
    double before = Twofold.scale(total.hi, total.exponent - term.exponent);
    double t = term.hi;
    double tLow = term.lo;
    double s = 0;
    double sLow = 0;
    double size = 0;
    int j = 0;
    while (j < count) {
      for (int i = 0; i < STRIDE; i++) {
        double r = highs[j + i];
        double next = t * r;
        tLow = fma(tLow, r, fma(t, lows[j + i], productError(t, r, next)));
        t = next;
        double partial = s + t;
        sLow += sumError(s, t, partial) + tLow;
        s = partial;
        size += Math.abs(t);
      }
      j += STRIDE;
      double magnitude = Math.abs(t);
      if (!(magnitude < LARGE && magnitude > SMALL)
          || magnitude < (j >= tailFrom ? forTail : negligible) * Math.abs(before + s)) {
        break;
      }
    }
    total.add(s, sLow, term.exponent);
    sizes.add(size, 0, term.exponent);
    term.set(t, tLow, term.exponent);
    return Math.min(j, count);
  }
}
