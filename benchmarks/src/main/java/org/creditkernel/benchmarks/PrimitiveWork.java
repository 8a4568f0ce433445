package org.creditkernel.benchmarks;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.simd.VectorMath;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The exponentials of numbers and of matrices. */
final class PrimitiveWork {
  private static final int MATRICES = 16;

  private PrimitiveWork() {}

  static Workload exp() {
    double[] x = new SplittableRandom(3).doubles(1024, -5, 1).toArray();
    double[] out = new double[x.length];
    return new Workload(x.length, x, () -> VectorMath.exp(x, x.length, out), () -> out);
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
