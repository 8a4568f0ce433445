package org.creditkernel.reference.expm;

import static org.ejml.dense.row.CommonOps_DDRM.diag;
import static org.ejml.dense.row.CommonOps_DDRM.elementMaxAbs;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.transpose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.creditkernel.matrix.RiccatiEquation;
import org.creditkernel.reference.ErrorTally;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The public Riccati solver against an ODE solver, closed forms and the algebraic limit. */
class RiccatiEquationTest {
  private final Random random = new Random(1);

  private record Ode(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj s, DMatrixRMaj q)
      implements OrdinaryDifferentialEquation {
    @Override
    public int getDimension() {
      return q.getNumElements();
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      DMatrixRMaj x = DMatrixRMaj.wrap(q.numRows, q.numCols, state);
      DMatrixRMaj slope = q.copy();
      CommonOps_DDRM.multAdd(a, x, slope);
      CommonOps_DDRM.multAdd(x, b, slope);
      CommonOps_DDRM.multAdd(-1, mult(x, s, null), x, slope);
      return slope.data;
    }
  }

  private DMatrixRMaj draw(int rows, int columns, double size) {
    return RandomMatrices_DDRM.rectangle(rows, columns, -size, size, random);
  }

  private DMatrixRMaj definite(int order) {
    DMatrixRMaj root = draw(order, order, 1);
    return mult(root, transpose(root, null), null);
  }

  private static double distance(double[] wanted, DMatrixRMaj got) {
    DMatrixRMaj other = DMatrixRMaj.wrap(got.numRows, got.numCols, wanted);
    return elementMaxAbs(CommonOps_DDRM.subtract(got, other, null)) / elementMaxAbs(other);
  }

  @Test
  void agreesWithAnOdeSolverFromAnyStart() {
    ErrorTally errors = new ErrorTally("Riccati beside an ODE solver");
    for (int trial = 0; trial < 40; trial++) {
      int m = 1 + trial % 5;
      boolean symmetric = trial % 2 == 0;
      int n = symmetric ? m : 1 + trial % 3;
      DMatrixRMaj a = draw(m, m, 1);
      Ode ode =
          symmetric
              ? new Ode(a, transpose(a, null), definite(m), definite(m))
              : new Ode(a, draw(n, n, 1), draw(n, m, 0.2), draw(m, n, 0.5));
      DMatrixRMaj initial = symmetric ? definite(m) : draw(m, n, 0.5);
      double[] times = symmetric ? new double[] {20, 0.01, 3} : new double[] {1, 0.3};
      DMatrixRMaj[] got = RiccatiEquation.of(a, ode.b(), ode.s(), ode.q()).solve(initial, times);
      for (int i = 0; i < times.length; i++) {
        double[] wanted =
            new DormandPrince853Integrator(1e-10, 0.05, 1e-15, 1e-15)
                .integrate(ode, new ODEState(0, initial.data), times[i])
                .getPrimaryState();
        errors.add(distance(wanted, got[i]), "trial " + trial + " at " + times[i]);
      }
    }
    errors.assertWithin(1e-13, 1e-14);
  }

  /** Q is made so that a chosen positive definite X solves the algebraic equation. */
  @Test
  void settlesOnTheAlgebraicSolutionAndStaysSymmetric() {
    for (int order = 1; order <= 8; order++) {
      DMatrixRMaj a = draw(order, order, 0.2);
      DMatrixRMaj s = CommonOps_DDRM.add(definite(order), CommonOps_DDRM.identity(order), null);
      DMatrixRMaj limit = CommonOps_DDRM.add(definite(order), CommonOps_DDRM.identity(order), null);
      DMatrixRMaj q = a.createLike();
      q.setData(new Ode(a, transpose(a, null), s, q).computeDerivatives(0, limit.data));
      CommonOps_DDRM.add(-0.5, q, -0.5, transpose(q, null), q);
      for (DMatrixRMaj x :
          RiccatiEquation.symmetric(a, s, q).solve(a.createLike(), 100, 1e6, 1e300)) {
        assertEquals(0, distance(limit.data, x), 1e-14);
        assertArrayEquals(transpose(x, null).data, x.data);
      }
    }
  }

  /** Each entry solves x′ = q − s·x², so it is √(q/s)·tanh(√(qs)·t). */
  @Test
  void stiffnessAndBadScalingCostNoDigits() {
    double[] s = {1e12, 1e-9, 1};
    double[] q = {1e6, 1e3, 1};
    double[] times = {1e-10, 0.5, 700, 1e9};
    DMatrixRMaj zero = new DMatrixRMaj(3, 3);
    DMatrixRMaj[] got = RiccatiEquation.symmetric(zero, diag(s), diag(q)).solve(zero, times);
    for (int k = 0; k < times.length; k++) {
      for (int i = 0; i < s.length; i++) {
        double wanted = Math.sqrt(q[i] / s[i]) * Math.tanh(Math.sqrt(q[i] * s[i]) * times[k]);
        assertEquals(wanted, got[k].get(i, i), 1e-14 * wanted);
      }
    }
  }

  @Test
  void aDecayKeepsItsDigitsAndAHugeStartIsForgotten() {
    DMatrixRMaj[] decay =
        RiccatiEquation.symmetric(diag(-1), diag(0), diag(0)).solve(diag(1), 200, 1e9);
    assertEquals(Math.exp(-400), decay[0].get(0), 1e-12 * Math.exp(-400));
    assertEquals(0, decay[1].get(0), 1e-300);
    DMatrixRMaj[] diffuse =
        RiccatiEquation.symmetric(diag(0), diag(1), diag(0)).solve(diag(1e100), 0, 4);
    assertEquals(1e100, diffuse[0].get(0));
    assertEquals(0.25, diffuse[1].get(0), 1e-15);
  }

  /** x′ = 1 + x² gives tan t. Two equal poles leave the sign of a determinant unchanged. */
  @Test
  void aPoleIsNeverSteppedOver() {
    DMatrixRMaj zero = new DMatrixRMaj(2, 2);
    RiccatiEquation tangent = RiccatiEquation.symmetric(zero, diag(-1, -1), diag(1, 1));
    assertEquals(Math.tan(1.57), tangent.solve(zero, 1.57)[0].get(1, 1), 1e-12 * Math.tan(1.57));
    for (double time : new double[] {1.571, Math.PI, 2 * Math.PI, 1e30}) {
      assertRefused("blows up at time 1.5707964", () -> tangent.solve(zero, 1, time));
    }
    RiccatiEquation late = RiccatiEquation.symmetric(zero, diag(1, -1e-12), diag(1, 1));
    assertRefused("blows up at time 1570796", () -> late.solve(zero, 1e7));
  }

  @Test
  void aRotationThatRoundingHasSpoiltIsRefused() {
    DMatrixRMaj turn = new DMatrixRMaj(new double[][] {{0, 1}, {-1, 0}});
    DMatrixRMaj zero = turn.createLike();
    RiccatiEquation undamped = RiccatiEquation.symmetric(turn, zero, zero);
    assertEquals(Math.pow(Math.cos(100), 2), undamped.solve(diag(1, 0), 100)[0].get(0), 1e-13);
    assertRefused("too sensitive", () -> undamped.solve(diag(1, 0), 1e14));
  }

  @Test
  void badInputIsRefusedByName() {
    DMatrixRMaj one = diag(1);
    RiccatiEquation growth = RiccatiEquation.symmetric(one, diag(0), one);
    assertRefused("overflows after time 35", () -> growth.solve(one, 1000));
    assertRefused("not negative, not -1.0", () -> growth.solve(one, -1));
    assertRefused("the initial value is 2 by 2", () -> growth.solve(diag(1, 1), 1));
    assertRefused("of S is NaN", () -> RiccatiEquation.symmetric(one, diag(Double.NaN), one));
    assertRefused(
        "B is 2 by 2, but must be 1 by 1", () -> RiccatiEquation.of(one, diag(1, 1), one, one));
    assertRefused(
        "from 1 to 200", () -> RiccatiEquation.of(one, one, one, new DMatrixRMaj(201, 1)));
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
