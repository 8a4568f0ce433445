package org.creditkernel.benchmarks;

import java.util.SplittableRandom;
import org.creditkernel.simd.internal.Loops;

/** Plain arithmetic. */
final class PrimitiveWork {
  private PrimitiveWork() {}

  /**
   * The least that a price could cost: so many multiply-adds and exponentials, as in {@code 54,1},
   * by our fastest loops, on data that stays in the first-level cache.
   */
  static Workload arithmetic(String counts) {
    int lanes = 48;
    int rows = 6;
    int inner = 32;
    int prices = lanes * rows * inner;
    double multiplyAdds = Double.parseDouble(counts.split(",", 2)[0]);
    double exponentials = Double.parseDouble(counts.split(",", 2)[1]);
    double[] weights = new SplittableRandom(3).doubles((long) rows * inner).toArray();
    double[] values = new SplittableRandom(4).doubles((long) inner * lanes).toArray();
    double[] out = new double[values.length];
    Runnable work =
        () -> {
          for (int i = 0; i < multiplyAdds; i++) {
            Loops.ACTIVE.product(weights, inner, values, out, rows, inner, lanes);
          }
          for (int i = 0; i < exponentials * rows; i++) {
            Loops.ACTIVE.exp(values, out, values.length);
          }
        };
    return new Workload(prices, new double[0], work, () -> out);
  }
}
