package org.creditkernel.benchmarks;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.simd.internal.Loops;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Plain arithmetic, and the exponentials of matrices. */
final class PrimitiveWork {
  private static final int MATRICES = 16;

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

  /** A peer reads the matrices row by row. */
  static Workload expm(int order) {
    DMatrixRMaj[] in = matrices(order);
    DMatrixRMaj[] out = matrices(order);
    MatrixExponential workspace = new MatrixExponential(order);
    Runnable work =
        () -> {
          for (int i = 0; i < MATRICES; i++) {
            workspace.exp(in[i], out[i]);
          }
        };
    return new Workload(MATRICES, entries(in), work, () -> entries(out));
  }

  static Workload hipparchusExpm(int order) {
    RealMatrix[] in =
        Stream.of(matrices(order))
            .map(matrix -> MatrixUtils.createRealMatrix(matrix.get2DData()))
            .toArray(RealMatrix[]::new);
    RealMatrix[] out = new RealMatrix[MATRICES];
    Runnable work =
        () -> {
          for (int i = 0; i < MATRICES; i++) {
            out[i] = MatrixUtils.matrixExponential(in[i]);
          }
        };
    return new Workload(
        MATRICES,
        new double[0],
        work,
        () ->
            entries(
                Stream.of(out).map(m -> new DMatrixRMaj(m.getData())).toArray(DMatrixRMaj[]::new)));
  }

  /** Dense, with entries uniform from −1 to 1. */
  private static DMatrixRMaj[] matrices(int order) {
    SplittableRandom random = new SplittableRandom(4);
    return Stream.generate(
            () ->
                DMatrixRMaj.wrap(
                    order, order, random.doubles((long) order * order, -1, 1).toArray()))
        .limit(MATRICES)
        .toArray(DMatrixRMaj[]::new);
  }

  private static double[] entries(DMatrixRMaj[] matrices) {
    return KummerWork.joined(Stream.of(matrices).map(m -> m.data).toArray(double[][]::new));
  }
}
