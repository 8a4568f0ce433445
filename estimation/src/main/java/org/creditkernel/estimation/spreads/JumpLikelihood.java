package org.creditkernel.estimation.spreads;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.creditkernel.simd.VectorMath;

/**
 * The likelihood of daily changes in the log spread: a mixture of normal laws, one for each sum of
 * jumps. The days are sorted by their change and taken in blocks, so that a block needs only the
 * few sums near it. Each day's terms are scaled by their largest, so that an outlier cannot
 * underflow. Not thread-safe.
 */
final class JumpLikelihood {
  private static final int BLOCK = 256;

  private final double[] changes;
  private final double[] deviations;
  private final double[] residuals = new double[BLOCK];
  private final double[] largest = new double[BLOCK];
  private final double[] terms = new double[BLOCK];
  private final double[] totals = new double[BLOCK];

  JumpLikelihood(double[] logs, double centre) {
    int[] order =
        IntStream.range(0, logs.length - 1)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> logs[t + 1] - logs[t]))
            .mapToInt(t -> t)
            .toArray();
    changes = Arrays.stream(order).mapToDouble(t -> logs[t + 1] - logs[t]).toArray();
    deviations = Arrays.stream(order).mapToDouble(t -> logs[t] - centre).toArray();
  }

  /** Returns the size of the largest change. */
  double reach() {
    return Math.max(-changes[0], changes[changes.length - 1]);
  }

  /** Returns the log-likelihood of change = drift + slope·(Y − centre) + sd·ε + jumps. */
  double at(double drift, double slope, double sd, DailyJumps jumps) {
    double halfPrecision = 0.5 / (sd * sd);
    int[] near = new int[jumps.count()];
    double sum = 0;
    for (int start = 0; start < changes.length; start += BLOCK) {
      int size = Math.min(BLOCK, changes.length - start);
      for (int i = 0; i < size; i++) {
        residuals[i] = changes[start + i] - drift - slope * deviations[start + i];
      }
      sum += block(size, halfPrecision, jumps, near, findNear(size, halfPrecision, jumps, near));
    }
    return sum - changes.length * StrictMath.log(sd * Math.sqrt(2 * Math.PI));
  }

  /** Lists the sums whose best term in the block is not negligible beside another's worst. */
  private int findNear(int size, double halfPrecision, DailyJumps jumps, int[] near) {
    double low = residuals[0];
    double high = low;
    for (int i = 1; i < size; i++) {
      low = Math.min(low, residuals[i]);
      high = Math.max(high, residuals[i]);
    }
    double floor = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < jumps.count(); k++) {
      double farthest = Math.max(high - jumps.sum(k), jumps.sum(k) - low);
      floor = Math.max(floor, jumps.logWeight(k) - halfPrecision * farthest * farthest);
    }
    int count = 0;
    for (int k = 0; k < jumps.count(); k++) {
      double nearest = Math.max(0, Math.max(low - jumps.sum(k), jumps.sum(k) - high));
      if (jumps.logWeight(k) - halfPrecision * nearest * nearest >= floor - DailyJumps.NEGLIGIBLE) {
        near[count++] = k;
      }
    }
    return count;
  }

  private double block(int size, double halfPrecision, DailyJumps jumps, int[] near, int count) {
    Arrays.fill(largest, Double.NEGATIVE_INFINITY);
    Arrays.fill(totals, 0);
    for (int k = 0; k < count; k++) {
      raiseLargest(size, halfPrecision, jumps.sum(near[k]), jumps.logWeight(near[k]));
    }
    for (int k = 0; k < count; k++) {
      addTerms(size, halfPrecision, jumps.sum(near[k]), jumps.logWeight(near[k]));
    }
    VectorMath.log(totals, size, totals);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += largest[i] + totals[i];
    }
    return sum;
  }

  private void raiseLargest(int size, double halfPrecision, double jump, double logWeight) {
    for (int i = 0; i < size; i++) {
      double e = residuals[i] - jump;
      largest[i] = Math.max(largest[i], logWeight - halfPrecision * e * e);
    }
  }

  private void addTerms(int size, double halfPrecision, double jump, double logWeight) {
    for (int i = 0; i < size; i++) {
      double e = residuals[i] - jump;
      // The floor changes no sum, and keeps exp off its slow path for underflow.
      terms[i] = Math.max(logWeight - halfPrecision * e * e - largest[i], -100);
    }
    VectorMath.exp(terms, size, terms);
    for (int i = 0; i < size; i++) {
      totals[i] += terms[i];
    }
  }
}
