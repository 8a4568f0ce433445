package org.creditkernel.matrix;

import static org.creditkernel.matrix.WorkingMatrix.AGREEMENT_BITS;
import static org.creditkernel.matrix.WorkingMatrix.NOT_FINITE;
import static org.creditkernel.matrix.WorkingMatrix.ZERO;

import java.util.Arrays;

/**
 * Taylor's series with scaling and squaring in one wide precision, with its error measured: a
 * second copy is {@linkplain WorkingMatrix#shake(int) shaken} at every step, and must end up the
 * same. The squarings keep the identity apart, as those of {@link Squaring} do.
 *
 * @param <M> the working precision
 */
final class ShakenExponential<M extends WorkingMatrix<M>> {
  /** How a try ended. */
  enum Outcome {
    FOUND,
    OVERFLOWS,
    /** A step overflowed, though the result may not. */
    OUT_OF_RANGE,
    IMPRECISE
  }

  /** The copies must agree to so many bits on the way, or both could decay to zero in error. */
  private static final int BITS_ON_THE_WAY = 20;

  /** An entry of a Metzler matrix's result is checked on its own down to 1e-250 of the largest. */
  private static final int BITS_BELOW_LARGEST = 830;

  /** An error below 2^this, or 1e-307, is an underflow of the result. */
  private static final int NEGLIGIBLE = -1020;

  /** Underflows spoil no more than the bits this far below the least normal number. */
  private static final int SUBNORMAL_BITS = 46;

  private static final double LOG_OF_LARGEST = 710;

  private final int order;
  private final Balancing balancing;
  private final PowerSeries<M> series;
  private final double[] units;
  private M plain;
  private M shaken;
  private M spare;

  /** A is halved until its norm, plus its order, is below 2^−this. */
  private final int reachBits;

  private final int blocks;

  ShakenExponential(M blank, Balancing balancing) {
    this.balancing = balancing;
    order = blank.order;
    series = new PowerSeries<>(blank, k -> 1, k -> k);
    units = new double[order];
    plain = blank;
    shaken = blank.blank();
    spare = blank.blank();
    reachBits = (int) Math.sqrt(blank.bits()) / 4;
    int degree = 0;
    for (double bits = 0; bits < blank.bits(); ) {
      degree++;
      bits += reachBits + StrictMath.log(degree + 1) / StrictMath.log(2);
    }
    blocks = (degree + PowerSeries.BLOCK - 1) / PowerSeries.BLOCK;
  }

  /**
   * Writes exp(tA) to out if it is found, and otherwise leaves out alone.
   *
   * @param normBits the exponent of a power of two above the order plus the norm of tA, balanced
   * @param everyEntry whether each entry must be right beside itself, and not just the largest
   */
  Outcome exp(double t, double[] a, int normBits, boolean everyEntry, double[] out) {
    int halvings = normBits + reachBits;
    sumSeries(t, a, halvings, false, plain);
    sumSeries(t, a, halvings, true, shaken);
    Arrays.fill(units, 1);
    for (int left = halvings; left > 0; left--) {
      boolean anyUnit = absorbUnits();
      shaken.shake(left);
      plain = square(plain);
      shaken = square(shaken);
      int size = Math.max(plain.exponent(), anyUnit ? 0 : ZERO);
      int error = difference().exponent();
      if (size == NOT_FINITE || error == NOT_FINITE) {
        return Outcome.OUT_OF_RANGE;
      }
      if (error > Math.max(size, plain.leastExponent() + SUBNORMAL_BITS) - BITS_ON_THE_WAY) {
        return Outcome.IMPRECISE;
      }
      if (mustOverflow(left - 1)) {
        return Outcome.OVERFLOWS;
      }
      if (size == ZERO) {
        break;
      }
    }
    for (int i = 0; i < order; i++) {
      plain.addToDiagonal(i, units[i]);
      shaken.addToDiagonal(i, units[i]);
    }
    return agree(halvings, everyEntry) ? round(everyEntry, out) : Outcome.IMPRECISE;
  }

  private void sumSeries(double t, double[] a, int halvings, boolean shake, M sum) {
    M scaled = series.argument();
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        scaled.set(i, j, a[i * order + j], t, -balancing.gain(i, j) - halvings);
      }
    }
    if (shake) {
      scaled.shake(0);
    }
    series.formPowers();
    series.sum(blocks, sum);
  }

  /** Returns whether any diagonal entry still keeps its 1 apart. */
  private boolean absorbUnits() {
    boolean any = false;
    for (int i = 0; i < order; i++) {
      if (units[i] != 0 && plain.get(i, i, 0) < -0.5) {
        units[i] = 0;
        plain.addToDiagonal(i, 1);
        shaken.addToDiagonal(i, 1);
      }
      any |= units[i] != 0;
    }
    return any;
  }

  /** Returns the next F, and keeps the given one as the spare. */
  private M square(M f) {
    M square = spare;
    square.setProduct(f, f);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        square.add(i, j, units[i] + units[j], f);
      }
    }
    spare = f;
    return square;
  }

  private M difference() {
    spare.set(1, plain);
    spare.add(-1, shaken);
    return spare;
  }

  /** Some eigenvalue is at least the mean of the diagonal, and some entry is 1/order of that. */
  private boolean mustOverflow(int squaringsLeft) {
    double mean = 0;
    double error = 0;
    for (int i = 0; i < order; i++) {
      mean += (plain.get(i, i, 0) + units[i]) / order;
      error += Math.abs(spare.get(i, i, 0));
    }
    // The slack covers the rounding of a sum that cancels.
    double radius = Math.abs(mean) - error - Math.scalb(1.0, plain.exponent() - AGREEMENT_BITS / 2);
    return radius > 2
        && Math.scalb(StrictMath.log(radius), squaringsLeft)
            > LOG_OF_LARGEST + StrictMath.log(order);
  }

  /** Shaking does not show an underflow, which the squarings and the balance may have magnified. */
  private boolean agree(int halvings, boolean everyEntry) {
    M difference = difference();
    int underflow =
        plain.leastExponent() - SUBNORMAL_BITS + Math.max(0, plain.exponent() + halvings);
    int largest = largestExponent();
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        int gain = balancing.gain(i, j);
        int size =
            everyEntry
                ? Math.max(plain.exponent(i, j) + gain, largest - BITS_BELOW_LARGEST)
                : largest;
        int error = Math.max(difference.exponent(i, j), underflow) + gain;
        if (error > Math.max(size - AGREEMENT_BITS, NEGLIGIBLE)) {
          return false;
        }
      }
    }
    return true;
  }

  private int largestExponent() {
    int largest = ZERO;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        largest = Math.max(largest, plain.exponent(i, j) + balancing.gain(i, j));
      }
    }
    return largest;
  }

  private Outcome round(boolean nonnegative, double[] out) {
    for (int at = 0; at < order * order; at++) {
      if (Double.isInfinite(entry(at / order, at % order))) {
        return Outcome.OVERFLOWS;
      }
    }
    for (int at = 0; at < order * order; at++) {
      double entry = entry(at / order, at % order);
      // Adding zero turns an underflow's −0 into 0.
      out[at] = nonnegative ? Math.max(entry, 0) : entry + 0.0;
    }
    return Outcome.FOUND;
  }

  private double entry(int i, int j) {
    return plain.get(i, j, balancing.gain(i, j));
  }
}
