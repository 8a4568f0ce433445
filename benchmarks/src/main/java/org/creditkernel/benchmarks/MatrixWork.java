package org.creditkernel.benchmarks;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.matrix.MatrixLogarithm;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Exponentials and logarithms of matrices. */
final class MatrixWork {
  private static final int MATRICES = 16;
  private static final int BATCH = 64;
  private static final int MONTHS = 360;

  /** From this order, one matrix is work enough. */
  private static final int LARGE = 100;

  private MatrixWork() {}

  /** A peer reads the matrices row by row. */
  static Workload expm(int order) {
    DMatrixRMaj[] in = matrices(order, order < LARGE ? MATRICES : 1);
    DMatrixRMaj[] out = matrices(order, in.length);
    MatrixExponential workspace = new MatrixExponential(order);
    Runnable work =
        () -> {
          for (int i = 0; i < in.length; i++) {
            workspace.exp(in[i], out[i]);
          }
        };
    return new Workload(in.length, entries(in), work, () -> entries(out));
  }

  static Workload batch(int order) {
    DMatrixRMaj[] in = matrices(order, BATCH);
    DMatrixRMaj[] out = matrices(order, BATCH);
    MatrixExponential workspace = new MatrixExponential(order);
    return new Workload(BATCH, entries(in), () -> workspace.expEach(in, out), () -> entries(out));
  }

  /** A generator at each month of 30 years. A peer reads the generator times each horizon. */
  static Workload times(int order) {
    DMatrixRMaj generator = generator(order);
    double[] times = IntStream.rangeClosed(1, MONTHS).mapToDouble(month -> month / 12.0).toArray();
    DMatrixRMaj[] out = matrices(order, MONTHS);
    for (int i = 0; i < MONTHS; i++) {
      CommonOps_DDRM.scale(times[i], generator, out[i]);
    }
    MatrixExponential workspace = new MatrixExponential(order);
    return new Workload(
        MONTHS, entries(out), () -> workspace.expAt(generator, times, out), () -> entries(out));
  }

  /**
   * The logarithm of an exponential whose eigenvalues fill a disc of radius 1.7, so it needs roots.
   */
  static Workload logm(int order) {
    DMatrixRMaj exponent = matrices(order, 1)[0];
    CommonOps_DDRM.scale(3 / Math.sqrt(order), exponent);
    DMatrixRMaj a = MatrixExponential.of(exponent);
    DMatrixRMaj out = a.createLike();
    return new Workload(1, a.data, () -> MatrixLogarithm.log(a, out), () -> out.data);
  }

  /** Each state is left about once in five years. */
  private static DMatrixRMaj generator(int order) {
    DMatrixRMaj generator = new DMatrixRMaj(order, order);
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        double rate = i == j ? 0 : random.nextDouble(0.4 / order);
        generator.add(i, j, rate);
        generator.add(i, i, -rate);
      }
    }
    return generator;
  }

  static Workload hipparchusExpm(int order) {
    RealMatrix[] in =
        Stream.of(matrices(order, MATRICES))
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
  private static DMatrixRMaj[] matrices(int order, int count) {
    SplittableRandom random = new SplittableRandom(4);
    return Stream.generate(
            () ->
                DMatrixRMaj.wrap(
                    order, order, random.doubles((long) order * order, -1, 1).toArray()))
        .limit(count)
        .toArray(DMatrixRMaj[]::new);
  }

  private static double[] entries(DMatrixRMaj[] matrices) {
    return KummerWork.joined(Stream.of(matrices).map(m -> m.data).toArray(double[][]::new));
  }
}
