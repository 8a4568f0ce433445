package org.creditkernel.matrix;

import static org.creditkernel.simd.internal.SquareLoops.GROUP;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.SquareLoops;
import org.ejml.data.DMatrixRMaj;

/**
 * exp(tA) of one matrix at many times. With a step h such that ‖hA‖ < 1, and t = (k + r)·h for a
 * whole k and a fraction r, it is exp(k·hA)·Σ r^j·(hA)^j/j!. The powers serve every time, and the
 * <i>knot</i> exp(k·hA) serves every time in its step, so a time costs a weighted sum and one
 * product. The sum and its inverse have norms below e, so the knot's accuracy carries over.
 */
final class Semigroup {
  /** Below this order, the closed form is quicker. */
  static final int LEAST_ORDER = 3;

  /** Above this order the powers no longer stay in the second-level cache. */
  static final int MOST_ORDER = 40;

  private static final double TRUNCATION = 0x1p-55;

  /** 1/19! is below that. */
  private static final int TERMS = 19;

  /** Up to this knot, nothing can overflow or underflow as a whole. */
  private static final double FARTHEST_KNOT = 600;

  /** Times in any order find their knot again, if it is one of so many in a row. */
  private static final int KNOTS_KEPT = 32;

  /** The knots at the powers of 2, up to the farthest. */
  private static final int RUNGS = 10;

  private static final int NO_KNOT = Integer.MIN_VALUE;

  private final Padded shape;
  private final ScalingAndSquaring direct;

  /** A itself, which the caller may overwrite with a result. */
  private final double[] entries;

  /** The length of a matrix among the powers and the sums, without its rows of padding. */
  private final int width;

  private final double[] powers;
  private final double[] fractions;
  private final double[] sums;
  private final double[][] knots;
  private final int[] knotNumbers = new int[KNOTS_KEPT];
  private final double[][] rungs;
  private final int[] rungNumbers = new int[RUNGS];
  private final boolean[] reached;
  private final double[] scaled;
  private final double[] factor;
  private final double[] product;

  Semigroup(Padded shape, ScalingAndSquaring direct) {
    this.shape = shape;
    this.direct = direct;
    entries = new double[shape.order * shape.order];
    width = Loops.padded(shape.order * shape.stride);
    int mostTerms = TERMS + shape.order - 1;
    powers = new double[mostTerms * width];
    fractions = new double[GROUP * mostTerms];
    sums = new double[GROUP * width];
    knots = new double[KNOTS_KEPT][shape.size];
    rungs = new double[RUNGS][shape.size];
    reached = new boolean[width];
    scaled = shape.zeros();
    factor = shape.zeros();
    product = shape.zeros();
  }

  /** Writes exp(times[i]·A) to out[i]. The entries and the times must be finite. */
  void exp(double[] a, double[] times, DMatrixRMaj[] out) {
    System.arraycopy(a, 0, entries, 0, entries.length);
    shape.pad(entries, scaled);
    double norm = Math.sqrt(shape.squaredNorm(scaled));
    // The floor keeps the step finite, and is above any norm whose square has underflowed.
    double perStep = Math.scalb(1.0, Math.getExponent(Math.max(norm, 0x1p-400)) + 1);
    boolean forwards = Entries.isMetzler(1, entries, shape.order);
    boolean backwards = Entries.isMetzler(-1, entries, shape.order);
    int terms = formPowers(1 / perStep, forwards || backwards);
    Arrays.fill(knotNumbers, NO_KNOT);
    Arrays.fill(rungNumbers, NO_KNOT);
    for (int from = 0; from < times.length; from += GROUP) {
      int count = Math.min(GROUP, times.length - from);
      formSums(times, from, count, perStep, terms);
      for (int row = 0; row < count; row++) {
        double t = times[from + row];
        double[] result = out[from + row].data;
        if (Math.abs(t * perStep) <= FARTHEST_KNOT) {
          boolean metzler = t > 0 ? forwards : backwards;
          multiplyByKnot((int) (t * perStep), perStep, metzler, row, result);
          if (metzler) {
            ScalingAndSquaring.clearNegatives(result, entries.length);
          }
        } else {
          direct.exp(t, entries, result);
        }
      }
    }
  }

  /**
   * Keeps (hA)^j/j!, with the highest power first so that small terms are summed first, and returns
   * how many are needed. Those after j of them sum to about 1/j! at most. For a Metzler matrix that
   * must be small beside each entry, which is at least 1/e of the first term in which it is not 0.
   * No entry waits past the power order − 1, and then needs only as many terms as any other.
   */
  private int formPowers(double step, boolean everyEntry) {
    Loops.ACTIVE.affine(step, scaled, 0, scaled, shape.size);
    Arrays.fill(factor, 0);
    for (int i = 0; i < shape.order; i++) {
      factor[i * shape.stride + i] = 1;
    }
    Arrays.fill(reached, false);
    int most = everyEntry ? TERMS + shape.order - 1 : TERMS;
    double least = 1;
    double rest = 1;
    boolean spreading = everyEntry;
    int terms = 0;
    for (; terms < most && (spreading || rest > TRUNCATION * least); rest /= ++terms) {
      if (terms > 0) {
        shape.product(factor, scaled, product);
        Loops.ACTIVE.affine(1.0 / terms, product, 0, factor, shape.size);
      }
      System.arraycopy(factor, 0, powers, (most - 1 - terms) * width, width);
      if (spreading) {
        double newest = leastNewEntry();
        spreading = newest < Double.POSITIVE_INFINITY;
        least = Math.min(least, newest / Math.E);
      }
    }
    System.arraycopy(powers, (most - terms) * width, powers, 0, terms * width);
    return terms;
  }

  /** Returns the least size among the entries that are not 0 for the first time in this power. */
  private double leastNewEntry() {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < width; at++) {
      if (!reached[at] && factor[at] != 0) {
        reached[at] = true;
        least = Math.min(least, Math.abs(factor[at]));
      }
    }
    return least;
  }

  /** The four chains of powers run side by side. Rows past the count repeat the last time. */
  private void formSums(double[] times, int from, int count, double perStep, int terms) {
    double r0 = fraction(times[from] * perStep);
    double r1 = fraction(times[from + Math.min(1, count - 1)] * perStep);
    double r2 = fraction(times[from + Math.min(2, count - 1)] * perStep);
    double r3 = fraction(times[from + count - 1] * perStep);
    double power0 = 1;
    double power1 = 1;
    double power2 = 1;
    double power3 = 1;
    for (int at = terms - 1; at >= 0; at--) {
      fractions[at] = power0;
      fractions[terms + at] = power1;
      fractions[2 * terms + at] = power2;
      fractions[3 * terms + at] = power3;
      power0 *= r0;
      power1 *= r1;
      power2 *= r2;
      power3 *= r3;
    }
    SquareLoops.ACTIVE.stripProduct(fractions, powers, sums, terms, width);
  }

  private static double fraction(double steps) {
    return Math.abs(steps) <= FARTHEST_KNOT ? steps - (int) steps : 0;
  }

  /** The result serves as scratch space for a new knot. */
  private void multiplyByKnot(int k, double perStep, boolean metzler, int row, double[] result) {
    if (k == 0) {
      shape.unpad(sums, row * width, result);
      return;
    }
    int slot = k & (KNOTS_KEPT - 1);
    if (knotNumbers[slot] != k) {
      if (metzler) {
        multiplyRungs(k, perStep, result, knots[slot]);
      } else {
        direct.exp(k / perStep, entries, result);
        shape.pad(result, knots[slot]);
      }
      knotNumbers[slot] = k;
    }
    System.arraycopy(sums, row * width, factor, 0, width);
    shape.product(knots[slot], factor, product);
    shape.unpad(product, 0, result);
  }

  /** Nothing cancels among a Metzler matrix's knots, so one is the product of those of its bits. */
  private void multiplyRungs(int k, double perStep, double[] scratch, double[] knot) {
    for (int bits = Math.abs(k); bits != 0; bits &= bits - 1) {
      int rung = Integer.numberOfTrailingZeros(bits);
      int number = Integer.signum(k) << rung;
      if (rungNumbers[rung] != number) {
        direct.exp(number / perStep, entries, scratch);
        shape.pad(scratch, rungs[rung]);
        rungNumbers[rung] = number;
      }
      boolean first = bits == Math.abs(k);
      if (!first) {
        shape.product(knot, rungs[rung], product);
      }
      System.arraycopy(first ? rungs[rung] : product, 0, knot, 0, shape.size);
    }
  }
}
