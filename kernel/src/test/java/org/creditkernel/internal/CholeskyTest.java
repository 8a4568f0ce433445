package org.creditkernel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  /** A lower triangular root with a positive diagonal is unique, so it must come back. */
  @Test
  void recoversARootOfAnyRankInPlaceOrNot() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(8);
      int missing = random.nextInt(size + 1) - 1;
      DMatrixRMaj root = new DMatrixRMaj(size, size);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          root.set(i, j, j == missing ? 0 : random.nextDouble() + (i == j ? 1 : -0.5));
        }
      }
      double[] matrix = CommonOps_DDRM.multTransB(root, root, null).data;
      double[] apart = new double[size * size];
      Arrays.fill(apart, Double.NaN);
      assertEquals(missing, Cholesky.factorise(size, matrix, 1e-12, apart));
      assertArrayEquals(root.data, apart, 1e-13);
      assertEquals(missing, Cholesky.factorise(size, matrix, 1e-12, matrix));
      assertArrayEquals(apart, matrix);
    }
  }

  @Test
  void namesTheFirstNegativePivot() {
    double[] matrix = {1, 2, 0, 2, 1, 0, 0, 0, -1};
    assertEquals(1, Cholesky.factorise(3, matrix, 0, matrix));
  }

  @Test
  void neverTakesAnOverflowOrNaNForZero() {
    double[] root = new double[1];
    Cholesky.factorise(1, new double[] {Double.POSITIVE_INFINITY}, 1e-14, root);
    assertEquals(Double.POSITIVE_INFINITY, root[0]);
    Cholesky.factorise(1, new double[] {Double.NaN}, 1e-14, root);
    assertTrue(Double.isNaN(root[0]));
  }
}
