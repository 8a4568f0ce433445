package org.creditkernel.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class MatrixLogarithmTest {
  private static double[] log(double[]... rows) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows);
    MatrixLogarithm.log(matrix, matrix);
    return matrix.data;
  }

  private static double[] row(double... entries) {
    return entries;
  }

  @Test
  void aRotationGivesItsAngle() {
    for (double angle : new double[] {1e-9, 0.5, 2, 3.1}) {
      double c = Math.cos(angle);
      double s = Math.sin(angle);
      assertArrayEquals(row(0, -angle, angle, 0), log(row(c, -s), row(s, c)), 1e-13);
    }
  }

  @Test
  void aJordanBlockGivesTheDerivativesOfTheLogarithm() {
    double l = Math.log(0.5);
    assertArrayEquals(
        row(l, 2, -2, 0, l, 2, 0, 0, l),
        log(row(0.5, 1, 0), row(0, 0.5, 1), row(0, 0, 0.5)),
        1e-14);
  }

  @Test
  void scalesFarApartKeepTheirDigits() {
    assertArrayEquals(
        row(Math.log(1e-30), 0, 0, Math.log(1e12)), log(row(1e-30, 0), row(0, 1e12)), 1e-13);
  }

  @Test
  void aLargeEntryAboveOrBelowTheDiagonalIsNoObstacle() {
    double l = Math.log(2);
    for (double large : new double[] {1e9, 1e300}) {
      double[] upper = log(row(1, large), row(0, 2));
      assertArrayEquals(row(0, large * l, 0, l), upper, 1e-15 * large);
      assertEquals(l, upper[3], 1e-15);
      assertArrayEquals(row(0, 0, upper[1], upper[3]), log(row(1, 0), row(large, 2)), 1e-15);
    }
  }

  /** With J the shift, log(d·I + c·J/(I − J)) is log d·I + Σ (1 − (1 − c/d)^k)·J^k/k. */
  @Test
  void largeEntriesBesideARepeatedEigenvalueKeepTheirDigits() {
    int order = 30;
    double[][] rows = new double[order][order];
    for (int i = 0; i < order; i++) {
      Arrays.fill(rows[i], 0, i, 3e4);
      rows[i][i] = 0.25;
    }
    double[] got = log(rows);
    for (int k = 1; k < order; k++) {
      double wanted = (1 - Math.pow(1 - 3e4 / 0.25, k)) / k;
      assertEquals(wanted, got[k * order], 1e-14 * Math.abs(wanted));
    }
  }

  /** In the basis of Walsh's functions, entry (i, j) depends on i xor j, and is exact here. */
  @Test
  void aLargeMatrixWithSpreadEigenvaluesGivesTheirLogarithms() {
    int order = 64;
    int[] exponents = new Random(0).ints(order, -6, 7).toArray();
    double[][] rows = new double[order][order];
    double[] wanted = new double[order * order];
    for (int at = 0; at < wanted.length; at++) {
      int i = at / order;
      int j = at % order;
      int sum = 0;
      for (int k = 0; k < order; k++) {
        int sign = 1 - 2 * (Integer.bitCount(k & (i ^ j)) % 2);
        rows[i][j] += Math.scalb((double) sign / order, exponents[k]);
        sum += sign * exponents[k];
      }
      wanted[at] = Math.log(2) * sum / order;
    }
    assertArrayEquals(wanted, log(rows), 1e-13);
  }

  @Test
  void anAbsorbingStateStaysExactAndASubnormalEntryIsNotSingular() {
    double[] generator = log(row(1, 0, 0), row(0.9, 0.07, 0.03), row(0.8, 0.05, 0.15));
    assertArrayEquals(new double[3], Arrays.copyOf(generator, 3));
    double l = Math.log(1e-320);
    assertArrayEquals(row(l, -l, 0, 0), log(row(1e-320, 1), row(0, 1)), 2e-13);
  }

  @Test
  void undoesTheExponential() {
    Random random = new Random(1);
    for (int n = 1; n <= 20; n++) {
      DMatrixRMaj a = RandomMatrices_DDRM.rectangle(n, n, -2.0 / n, 2.0 / n, random);
      assertArrayEquals(a.data, log(MatrixExponential.of(a).get2DData()), 2e-14);
    }
  }

  @Test
  void refusesWhatHasNoRealLogarithm() {
    assertRefused("negative eigenvalue -0.6", row(0.2, 0.8), row(0.8, 0.2));
    assertRefused("singular", row(0.5, 0.5), row(0.5, 0.5));
    assertRefused("principal branch", row(-1, 0), row(0, -1));
    assertRefused("finite", row(Double.NaN));
    assertRefused("square", row(1, 2));
  }

  private static void assertRefused(String cause, double[]... rows) {
    String message = assertThrows(IllegalArgumentException.class, () -> log(rows)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
