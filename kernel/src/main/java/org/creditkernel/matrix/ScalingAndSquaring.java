package org.creditkernel.matrix;

import org.creditkernel.simd.internal.Loops;
import org.jspecify.annotations.Nullable;

/**
 * The exponential of one matrix, exp A = exp(A/2^s)^(2^s), in doubles if an estimate of the error
 * allows, and by {@link WideExponential} if not.
 *
 * <p>The estimate is the <i>amplification</i> of one rounding error. Each squaring can double an
 * error. The worst cancellation in a squaring counts twice, once as it makes errors and once as it
 * magnifies earlier ones. Undoing a balance magnifies them again. Nothing cancels in the squares of
 * a Metzler matrix, and there only the squarings that its powers ask for count.
 */
final class ScalingAndSquaring extends TaylorPolynomial {
  /** So many roundings make 3e-14. */
  static final double MOST_AMPLIFICATION = 256;

  /** With fewer squarings the norm is too small for cancellation to cost two digits. */
  static final int FEWEST_THAT_CANCEL = 2;

  /** Below this square of the norm, balancing costs more than it could save. */
  private static final double WORTH_BALANCING = 32 * 32;

  /** A wider balance could magnify an underflow into a small entry of a Metzler matrix's result. */
  private static final int WIDEST_SPREAD = 100;

  private final Padded shape;
  private final Balancing balancing;
  private final Squaring squaring;
  private @Nullable WideExponential wide;

  ScalingAndSquaring(Padded shape) {
    super(shape.order, shape.size, shape.order * shape.stride);
    this.shape = shape;
    balancing = new Balancing(shape);
    squaring = new Squaring(shape);
  }

  @Override
  void product(double[] x, double[] y, double[] out) {
    shape.product(x, y, out);
  }

  /** Writes exp(tA) to out, which may hold A itself. Both are row by row, without padding. */
  void exp(double t, double[] entries, double[] out) {
    if (shape.order <= ClosedForm.MOST_ORDER && ClosedForm.exp(shape.order, t, entries, out)) {
      return;
    }
    boolean metzler = Entries.isMetzler(t, entries, shape.order);
    shape.pad(entries, a);
    if (t != 1) {
      Loops.ACTIVE.affine(t, a, 0, a, shape.size);
    }
    double squaredNorm = shape.squaredNorm(a);
    boolean small = squaredNorm <= WORTH_BALANCING;
    if (small && inDoubles(squaredNorm, metzler) <= MOST_AMPLIFICATION) {
      finish(metzler, out);
    } else {
      expLarge(t, entries, metzler, small, out);
    }
  }

  private void expLarge(double t, double[] entries, boolean metzler, boolean tried, double[] out) {
    requireFinite(t, entries);
    boolean balanced = balancing.apply(a);
    if (balanced || !tried) {
      double amplification = inDoubles(shape.squaredNorm(a), metzler);
      if (balanced && amplification <= MOST_AMPLIFICATION) {
        amplification *= undoBalance(metzler);
      }
      if (amplification <= MOST_AMPLIFICATION) {
        finish(metzler, out);
        return;
      }
    }
    if (wide == null) {
      wide = new WideExponential(shape.order, balancing);
    }
    wide.exp(t, entries, metzler, out);
  }

  /**
   * Leaves exp A with the squaring, and returns the amplification. Gives up if that is too much.
   */
  private double inDoubles(double squaredNorm, boolean metzler) {
    int least = metzler ? halvingsForEveryEntry(squaredNorm) : halvingsForRounding(squaredNorm);
    if (least > MOST_HALVINGS) {
      return Double.POSITIVE_INFINITY;
    }
    formPowers();
    int byPowers = halvingsForTruncation(shape.squaredNorm(sixth));
    int halvings = Math.max(least, byPowers);
    double doublings = 1 << Math.min(metzler ? byPowers : halvings, MOST_HALVINGS);
    if (doublings > MOST_AMPLIFICATION) {
      return doublings;
    }
    evaluate(weights(halvings), squaring.f);
    return doublings * squaring.square(halvings, !metzler && halvings >= FEWEST_THAT_CANCEL);
  }

  /** Returns the factor by which that magnifies an error that is spread over the entries. */
  private double undoBalance(boolean metzler) {
    int spread = balancing.spread();
    double before = shape.squaredNorm(squaring.f);
    balancing.undo(squaring.f);
    double after = shape.squaredNorm(squaring.f);
    if (!Double.isFinite(after) || (metzler && spread > WIDEST_SPREAD)) {
      return Double.POSITIVE_INFINITY;
    }
    return metzler ? 1 : Math.max(1, Math.scalb(Math.sqrt(before / after / shape.order), spread));
  }

  private void finish(boolean metzler, double[] out) {
    shape.unpad(squaring.f, 0, out);
    if (metzler) {
      clearNegatives(out, shape.order * shape.order);
    }
  }

  /** Among subnormal numbers, rounding can leave a probability just below zero. */
  static void clearNegatives(double[] entries, int count) {
    for (int at = 0; at < count; at++) {
      entries[at] = Math.max(entries[at], 0);
    }
  }

  private void requireFinite(double t, double[] entries) {
    Entries.requireFinite(entries, shape.order);
    for (double entry : a) {
      if (!Double.isFinite(entry)) {
        throw new IllegalArgumentException(
            "the matrix times " + t + " has an entry beyond 1.8e308");
      }
    }
  }
}
