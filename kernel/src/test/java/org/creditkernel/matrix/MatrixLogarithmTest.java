package org.creditkernel.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
