package org.creditkernel.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialDerivativeTest {
  private final Random random = new Random(1);

  private DMatrixRMaj draw(int order, double size) {
    return RandomMatrices_DDRM.rectangle(order, order, -size, size, random);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void aDiagonalMatrixGivesDividedDifferences(double size) {
    double[] values = {-30, -1, 0.5, 0.5, 2};
    DMatrixRMaj direction = draw(values.length, size);
    DMatrixRMaj got = ExponentialDerivative.of(CommonOps_DDRM.diag(values), direction);
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        double gap = values[i] - values[j];
        double slope = Math.exp(values[j]) * (gap == 0 ? 1 : Math.expm1(gap) / gap);
        assertEquals(slope * direction.get(i, j), got.get(i, j), 1e-14 * size);
      }
    }
  }

  /** A change of basis moves A by AK − KA, and exp A by exp A·K − K·exp A. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 15})
  void aCommutatorGivesTheCommutatorOfTheExponential(int order) {
    DMatrixRMaj a = draw(order, 2);
    DMatrixRMaj k = draw(order, 1);
    DMatrixRMaj wanted = commutator(MatrixExponential.of(a), k);
    DMatrixRMaj direction = commutator(a, k);
    new ExponentialDerivative(order).apply(a, direction, direction);
    assertArrayEquals(wanted.data, direction.data, 1e-14 * NormOps_DDRM.normF(wanted));
  }

  private static DMatrixRMaj commutator(DMatrixRMaj x, DMatrixRMaj y) {
    return CommonOps_DDRM.subtract(
        CommonOps_DDRM.mult(x, y, null), CommonOps_DDRM.mult(y, x, null), null);
  }

  @Test
  void theConditionIsJustBelowThatOfTheWholeDerivative() {
    for (int trial = 0; trial < 40; trial++) {
      int order = 1 + trial % 5;
      DMatrixRMaj a = draw(order, 0.1 + trial / 4.0);
      DMatrixRMaj whole = new DMatrixRMaj(order * order, order * order);
      for (int at = 0; at < order * order; at++) {
        DMatrixRMaj unit = a.createLike();
        unit.data[at] = 1;
        System.arraycopy(
            ExponentialDerivative.of(a, unit).data,
            0,
            whole.data,
            at * order * order,
            order * order);
      }
      double exact =
          NormOps_DDRM.inducedP2(whole)
              * NormOps_DDRM.normF(a)
              / NormOps_DDRM.normF(MatrixExponential.of(a));
      double ratio = ExponentialDerivative.condition(a) / exact;
      assertTrue(ratio > 0.98 && ratio < 1 + 1e-12, "trial " + trial + ": " + ratio);
    }
  }

  @Test
  void theConditionIsFoundWhereTheExponentialUnderflows() {
    assertEquals(5000, ExponentialDerivative.condition(CommonOps_DDRM.diag(-3000, -4000)), 1e-6);
    assertEquals(0, ExponentialDerivative.condition(new DMatrixRMaj(2, 2)));
  }

  @Test
  void badInputIsRefusedByName() {
    DMatrixRMaj a = CommonOps_DDRM.diag(5);
    assertRefused("of the direction is NaN", a, CommonOps_DDRM.diag(Double.NaN));
    assertRefused("the direction is 2 by 2", a, CommonOps_DDRM.diag(1, 2));
    assertRefused("derivative overflows", a, CommonOps_DDRM.diag(1e308));
    assertRefused("from 1 to 500 rows", new DMatrixRMaj(501, 501), a);
  }

  private static void assertRefused(String cause, DMatrixRMaj a, DMatrixRMaj direction) {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> ExponentialDerivative.of(a, direction));
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }
}
