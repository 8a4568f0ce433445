package org.creditkernel.pricing;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Claim.Period;
import org.creditkernel.simd.internal.Loops;

/**
 * Product integration on the Chebyshev points of a panel (Clenshaw and Curtis, 1960; Sloan and
 * Smith, 1978). The smooth function is interpolated, and the interpolant is integrated exactly
 * against piecewise linear amounts, so an accrual's sawtooth costs no nodes. The interpolant's last
 * coefficients estimate the error. The points include both ends, so a density that has died out by
 * the second one is still noticed.
 */
final class ChebyshevRule {
  static final int MAX_SIZE = 32;

  private static final ChebyshevRule[] RULES = new ChebyshevRule[MAX_SIZE + 1];

  private final int size;
  private final int stride;
  private final double[] points;

  /** Row k turns the values at the points into the coefficient of T_k. */
  private final double[] transform;

  private ChebyshevRule(int size) {
    this.size = size;
    stride = Loops.padded(size);
    int last = size - 1;
    double[] cosines = new double[2 * last];
    Arrays.setAll(cosines, j -> StrictMath.cos(Math.PI * j / last));
    points = new double[size];
    transform = new double[size * stride];
    for (int j = 0; j < size; j++) {
      points[j] = (1 - cosines[j]) / 2;
      for (int k = 0; k < size; k++) {
        double ends = (j % last == 0 ? 0.5 : 1) * (k % last == 0 ? 0.5 : 1);
        transform[k * stride + j] = 2 * ends / last * cosines[k * (last - j) % (2 * last)];
      }
    }
  }

  /** A race only builds a rule twice: its fields are final. */
  static ChebyshevRule of(int size) {
    ChebyshevRule rule = RULES[size];
    if (rule == null) {
      rule = new ChebyshevRule(size);
      RULES[size] = rule;
    }
    return rule;
  }

  int size() {
    return size;
  }

  /** Returns a node. The ends lie just inside, since the function may jump there. */
  double time(int node, double start, double end) {
    if (node == 0) {
      return start == 0 ? 0 : Math.nextUp(start);
    }
    return node == size - 1 ? Math.nextDown(end) : start + (end - start) * points[node];
  }

  /** Returns a node's weight in the last coefficient (0) or the one before it (1). */
  double tailWeight(int fromLast, int node) {
    return transform[(size - 1 - fromLast) * stride + node];
  }

  /** Returns the weights that integrate a function times the amounts over the panel. */
  double[] weights(List<Period> periods, double start, double end) {
    // On x from −1 to 1 an amount is α + β·x. These sum ±α·T_m and ±β·T_m over the periods' ends.
    double[] level = new double[size + 2];
    double[] slope = new double[size + 2];
    double half = (end - start) / 2;
    for (Period period : periods) {
      double from = Math.max(start, period.start());
      double to = Math.min(end, period.end());
      if (from < to) {
        double perYear =
            (period.endAmount() - period.startAmount()) / (period.end() - period.start());
        double alpha = period.startAmount() + perYear * ((start - period.start()) + half);
        addEnds(
            (from - start) / half - 1,
            (to - start) / half - 1,
            alpha,
            perYear * half,
            level,
            slope);
      }
    }
    double[] moments = new double[size];
    for (int k = 0; k < size; k++) {
      // x·T_k = (T_{k+1} + T_{|k−1|})/2
      moments[k] =
          half
              * (integral(level, k)
                  + (integral(slope, k + 1) + integral(slope, Math.abs(k - 1))) / 2);
    }
    double[] weights = new double[stride];
    Loops.ACTIVE.product(moments, size, transform, weights, 1, size, stride);
    return weights;
  }

  private static void addEnds(
      double from, double to, double alpha, double beta, double[] level, double[] slope) {
    double fromBefore = 1;
    double toBefore = 1;
    double atFrom = from;
    double atTo = to;
    for (int m = 1; m < level.length; m++) {
      level[m] += alpha * (atTo - atFrom);
      slope[m] += beta * (atTo - atFrom);
      double nextFrom = 2 * from * atFrom - fromBefore;
      double nextTo = 2 * to * atTo - toBefore;
      fromBefore = atFrom;
      toBefore = atTo;
      atFrom = nextFrom;
      atTo = nextTo;
    }
  }

  /** ∫T_k = T_{k+1}/(2(k + 1)) − T_{k−1}/(2(k − 1)), from the differences of each T_m. */
  private static double integral(double[] differences, int k) {
    return switch (k) {
      case 0 -> differences[1];
      case 1 -> differences[2] / 4;
      default -> (differences[k + 1] / (k + 1) - differences[k - 1] / (k - 1)) / 2;
    };
  }
}
