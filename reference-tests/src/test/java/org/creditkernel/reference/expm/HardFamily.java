package org.creditkernel.reference.expm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/** Kinds of matrix that have broken exponentials and logarithms, at random sizes. */
enum HardFamily {
  /** Plain random entries, with norms on both sides of every switch between methods. */
  DENSE,
  /** A triangular matrix in another orthogonal basis. */
  NON_NORMAL,
  /**
   * The logarithm of a Jordan block with large entries, whose exponential cancels to that block.
   */
  NILPOTENT,
  /** Dense, with rows and columns scaled over up to 60 orders of magnitude. */
  GRADED,
  /** A Jordan block that is barely disturbed, in another basis. */
  NEARLY_DEFECTIVE,
  /** Triangular with large entries and close eigenvalues, with its states shuffled. */
  PERMUTED_TRIANGULAR,
  /** A sparse generator with rates of many sizes, whose probabilities can be tiny. */
  GENERATOR;

  /** Draws a matrix whose exponential is finite. */
  DMatrixRMaj draw(int order, Random random) {
    return switch (this) {
      case DENSE -> gaussian(order, between(0.01, 30, random), random);
      case NON_NORMAL -> rotated(triangular(order, 1, between(0.5, 100, random), random), random);
      case NILPOTENT -> permuted(logOfJordanBlock(order, between(2, 1e12, random)), random);
      case GRADED -> graded(gaussian(order, between(0.1, 5, random), random), random);
      case NEARLY_DEFECTIVE -> rotated(nearJordanBlock(order, random), random);
      case PERMUTED_TRIANGULAR ->
          permuted(
              triangular(order, between(1e-6, 30, random), between(1, 1e9, random), random),
              random);
      case GENERATOR -> generator(order, between(1e-3, 1e3, random), random);
    };
  }

  /** Draws a matrix with no eigenvalue near the negative axis. */
  DMatrixRMaj drawWithLogarithm(int order, Random random) {
    DMatrixRMaj a =
        switch (this) {
          case DENSE -> gaussian(order, between(1e-3, 0.3, random) / Math.sqrt(order), random);
          case NON_NORMAL ->
              rotated(triangular(order, 0.2, between(0.1, 8, random), random), random);
          case NILPOTENT ->
              permuted(triangular(order, 0, between(1, 1e12, random), random), random);
          case GRADED -> graded(gaussian(order, 0.3 / Math.sqrt(order), random), random);
          case NEARLY_DEFECTIVE -> scaled(0.05, draw(order, random));
          case PERMUTED_TRIANGULAR ->
              permuted(
                  triangular(order, between(1e-9, 0.2, random), between(1, 1e9, random), random),
                  random);
          case GENERATOR -> generator(order, 0.2, random);
        };
    CommonOps_DDRM.addEquals(a, CommonOps_DDRM.identity(order));
    return random.nextBoolean() ? a : scaled(between(1e-3, 1e3, random), a);
  }

  private static double between(double least, double most, Random random) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  private static DMatrixRMaj scaled(double factor, DMatrixRMaj a) {
    CommonOps_DDRM.scale(factor, a);
    return a;
  }

  private static DMatrixRMaj gaussian(int order, double size, Random random) {
    return RandomMatrices_DDRM.rectangleGaussian(order, order, 0, size, random);
  }

  private static DMatrixRMaj triangular(int order, double diagonal, double above, Random random) {
    DMatrixRMaj a = RandomMatrices_DDRM.triangularUpper(order, 0, -above, above, random);
    for (int i = 0; i < order; i++) {
      a.set(i, i, diagonal * random.nextGaussian());
    }
    return a;
  }

  private static DMatrixRMaj logOfJordanBlock(int order, double above) {
    DMatrixRMaj a = new DMatrixRMaj(order, order);
    for (int i = 0; i < order; i++) {
      for (int j = i + 1; j < order; j++) {
        a.set(i, j, -StrictMath.pow(-above, j - i) / (j - i));
      }
    }
    return a;
  }

  private static DMatrixRMaj nearJordanBlock(int order, Random random) {
    DMatrixRMaj a = gaussian(order, between(1e-16, 1e-4, random), random);
    double eigenvalue = 3 * random.nextGaussian();
    double above = between(0.5, 40, random);
    for (int i = 0; i < order; i++) {
      a.add(i, i, eigenvalue);
      if (i > 0) {
        a.add(i - 1, i, above);
      }
    }
    return a;
  }

  private static DMatrixRMaj generator(int order, double size, Random random) {
    DMatrixRMaj a = new DMatrixRMaj(order, order);
    for (int i = 0; i < order - 1; i++) {
      for (int j = Math.max(0, i - 1); j <= i + 1; j++) {
        double rate = j == i ? 0 : size * between(1e-6, 1, random);
        a.add(i, j, rate);
        a.add(i, i, -rate);
      }
    }
    return permuted(a, random);
  }

  private static DMatrixRMaj graded(DMatrixRMaj a, Random random) {
    double range = between(10, 1e60, random);
    double[] scales = random.doubles(a.numRows).map(u -> StrictMath.pow(range, u)).toArray();
    CommonOps_DDRM.multRows(scales, a);
    CommonOps_DDRM.divideCols(a, scales);
    return a;
  }

  private static DMatrixRMaj rotated(DMatrixRMaj a, Random random) {
    return inBasis(RandomMatrices_DDRM.orthogonal(a.numRows, a.numRows, random), a);
  }

  private static DMatrixRMaj permuted(DMatrixRMaj a, Random random) {
    List<Integer> places = new ArrayList<>(IntStream.range(0, a.numRows).boxed().toList());
    Collections.shuffle(places, random);
    DMatrixRMaj permutation = a.createLike();
    for (int i = 0; i < a.numRows; i++) {
      permutation.set(i, places.get(i), 1);
    }
    return inBasis(permutation, a);
  }

  private static DMatrixRMaj inBasis(DMatrixRMaj q, DMatrixRMaj a) {
    return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(q, a, null), q, null);
  }
}
