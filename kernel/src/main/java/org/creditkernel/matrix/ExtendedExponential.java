package org.creditkernel.matrix;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import java.util.Arrays;

/**
 * Taylor's series with scaling and squaring in double-double arithmetic, for the matrices on which
 * doubles would lose digits: each squaring can double an error, and more if A is far from normal.
 *
 * <p>Some matrices defeat 106 bits too. So the exponential is found twice, as exp A and as exp(A/3)
 * cubed, which share no rounding error, and is refused if the two disagree.
 */
final class ExtendedExponential {
  /** With ‖A‖ below {@link #REACH}, the first term left out is below 2^−110. */
  private static final int DEGREE = 18;

  private static final double REACH = 0x1p-3;

  /** After more, both results could have decayed to zero through rounding alone, and agree. */
  private static final int MOST_SQUARINGS = 90;

  private static final double AGREEMENT = 1e-12;

  private final Padded shape;
  private final Balancing balancing;
  private final int order;
  private final Wide scaled;
  private final double[] trial;
  private Wide current;
  private Wide next;

  /** A matrix of unevaluated sums high + low, one array a row. */
  private static final class Wide {
    final double[][] high;
    final double[][] low;

    Wide(int order) {
      high = new double[order][order];
      low = new double[order][order];
    }
  }

  ExtendedExponential(Padded shape, Balancing balancing) {
    this.balancing = balancing;
    this.shape = shape;
    order = shape.order;
    scaled = new Wide(order);
    current = new Wide(order);
    next = new Wide(order);
    trial = shape.zeros();
  }

  /** out = exp(2^doublings·A), given A balanced and a bound on its norm. Not finite on overflow. */
  void exp(double[] a, double norm, int doublings, double[] out) {
    int halvings = TaylorPolynomial.bitsAbove(norm, REACH);
    scaleAndSquare(a, 3, halvings, halvings + doublings);
    cube();
    round(trial);
    scaleAndSquare(a, 1, halvings, halvings + doublings);
    round(out);
    double size = shape.norm(out);
    for (int at = 0; at < trial.length; at++) {
      trial[at] -= out[at];
    }
    if (shape.norm(trial) > AGREEMENT * size + Double.MIN_NORMAL) {
      throw tooSensitive();
    }
  }

  private void scaleAndSquare(double[] a, int divisor, int halvings, int squarings) {
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        scaled.high[i][j] = Math.scalb(a[i * shape.stride + j], -halvings);
        scaled.low[i][j] = 0;
      }
      divide(scaled.high[i], scaled.low[i], divisor);
    }
    taylor();
    for (int i = 0; i < order; i++) {
      balancing.undo(i, current.high[i], 0);
      balancing.undo(i, current.low[i], 0);
    }
    for (int done = 0; done < squarings && !isSettled(); done++) {
      if (done == MOST_SQUARINGS) {
        throw tooSensitive();
      }
      multiplyBy(current);
    }
  }

  private void cube() {
    for (int i = 0; i < order; i++) {
      System.arraycopy(current.high[i], 0, scaled.high[i], 0, order);
      System.arraycopy(current.low[i], 0, scaled.low[i], 0, order);
    }
    multiplyBy(scaled);
    multiplyBy(scaled);
  }

  private void round(double[] out) {
    for (int i = 0; i < order; i++) {
      System.arraycopy(current.high[i], 0, out, i * shape.stride, order);
    }
  }

  /** Horner's rule, I + A(I + A/2(I + …)). */
  private void taylor() {
    for (int i = 0; i < order; i++) {
      Arrays.fill(current.high[i], 0);
      Arrays.fill(current.low[i], 0);
      current.high[i][i] = 1;
    }
    for (int k = DEGREE; k > 0; k--) {
      multiplyBy(scaled);
      for (int i = 0; i < order; i++) {
        double[] high = current.high[i];
        double[] low = current.low[i];
        divide(high, low, k);
        double sum = high[i] + 1;
        low[i] += sumError(high[i], 1, sum);
        high[i] = sum;
        normalise(high, low);
      }
    }
  }

  /** Returns whether the matrix has underflowed or overflowed, so that squaring is pointless. */
  private boolean isSettled() {
    double total = 0;
    for (double[] row : current.high) {
      for (double entry : row) {
        total += Math.abs(entry);
      }
    }
    return total == 0 || Double.isNaN(total);
  }

  /** current = factor·current. */
  private void multiplyBy(Wide factor) {
    for (int i = 0; i < order; i++) {
      double[] high = next.high[i];
      double[] low = next.low[i];
      Arrays.fill(high, 0);
      Arrays.fill(low, 0);
      for (int k = 0; k < order; k++) {
        if (factor.high[i][k] != 0) {
          addScaled(
              factor.high[i][k], factor.low[i][k], current.high[k], current.low[k], high, low);
        }
      }
      normalise(high, low);
    }
    Wide product = next;
    next = current;
    current = product;
  }

  private static void addScaled(
      double weight, double weightLow, double[] x, double[] xLow, double[] high, double[] low) {
    for (int j = 0; j < high.length; j++) {
      double term = weight * x[j];
      double termLow = fma(weight, xLow[j], fma(weightLow, x[j], productError(weight, x[j], term)));
      double sum = high[j] + term;
      low[j] += sumError(high[j], term, sum) + termLow;
      high[j] = sum;
    }
  }

  private static void divide(double[] high, double[] low, double divisor) {
    for (int j = 0; j < high.length; j++) {
      double quotient = high[j] / divisor;
      double back = quotient * divisor;
      low[j] = ((high[j] - back) - productError(quotient, divisor, back) + low[j]) / divisor;
      high[j] = quotient;
    }
  }

  private static void normalise(double[] high, double[] low) {
    for (int j = 0; j < high.length; j++) {
      double sum = high[j] + low[j];
      low[j] = sumError(high[j], low[j], sum);
      high[j] = sum;
    }
  }

  private static IllegalArgumentException tooSensitive() {
    return new IllegalArgumentException(
        "the exponential of this matrix is too sensitive to rounding to be found to 12 digits;"
            + " check the units of its entries");
  }
}
