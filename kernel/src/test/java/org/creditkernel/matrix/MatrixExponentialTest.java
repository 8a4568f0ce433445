package org.creditkernel.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms, identities and refusals. The high-precision tables are in the reference tests. */
class MatrixExponentialTest {
  private static DMatrixRMaj matrix(double... entries) {
    int order = (int) Math.sqrt(entries.length);
    return new DMatrixRMaj(order, order, true, entries);
  }

  private static double[] exp(double... entries) {
    return MatrixExponential.of(matrix(entries)).data;
  }

  private static void assertEachClose(double[] got, double tolerance, double... wanted) {
    for (int i = 0; i < wanted.length; i++) {
      assertEquals(wanted[i], got[i], tolerance * Math.abs(wanted[i]), "entry " + i);
    }
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void zeroAndSquareZeroMatricesAreExact() {
    assertArrayEquals(new double[] {1, 0, 0, 1}, exp(0, 0, 0, 0));
    assertArrayEquals(new double[] {1, 0.3, 0, 1}, exp(0, 0.3, 0, 0));
    assertArrayEquals(new double[] {1, 1e308, 0, 1}, exp(0, 1e308, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-9, 1, 4.4, 31, 33, 250, 1e3, 1e9, 1e17})
  void aRotationGivesSineAndCosine(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    assertArrayEquals(new double[] {cos, sin, -sin, cos}, exp(0, angle, -angle, 0), 1e-13);
  }

  @Test
  void aStiffDecayKeepsEveryEntryAndUnderflowsToZero() {
    double slow = Math.exp(-247.044225955);
    double fed = slow * 6283.1853 / (6283.1853 - 247.044225955);
    assertEachClose(exp(-247.044225955, 0, 6283.1853, -6283.1853), 2e-15, slow, 0, fed, 0);
    assertArrayEquals(new double[4], exp(-2000, 1, -1, -2000));
    assertArrayEquals(new double[4], exp(-1.7e308, 1e308, 1e308, -1.7e308));
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1e4, 1e10, 1e16})
  void aStiffGeneratorReachesItsStationaryLaw(double rate) {
    double rare = 1 / (rate + 1);
    assertEachClose(exp(-rate, rate, 1, -1), 1e-14, rare, 1 - rare, rare, 1 - rare);
  }

  @Test
  void aFastModeDoesNotSpoilASlowOne() {
    assertEachClose(exp(-1e300, 1e300, 0, 1), 1e-14, 0, Math.E, 0, Math.E);
    assertEachClose(exp(1, 1e17, 0, -1), 1e-15, Math.E, 1e17 * Math.sinh(1), 0, 1 / Math.E);
  }

  @Test
  void anEntrySurvivesThatWouldUnderflowWhileBalanced() {
    double half = Math.exp(-400);
    assertEachClose(exp(-800, 1e100, 0, -800), 1e-14, 0, 1e100 * half * half, 0, 0);
  }

  @Test
  void aLongChainKeepsItsHighPowersThroughBalancing() {
    int order = 30;
    DMatrixRMaj chain = new DMatrixRMaj(order, order);
    double corner = 1;
    for (int i = 1; i < order; i++) {
      chain.set(i - 1, i, 100);
      corner *= 100.0 / i;
    }
    chain.set(order - 1, 0, 1e-60);
    assertEquals(corner, MatrixExponential.of(chain).get(0, order - 1), 1e-14 * corner);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 16, 17, 40})
  void theExponentialsOfAMatrixAndItsNegativeAreInverses(int order) {
    DMatrixRMaj a = RandomMatrices_DDRM.rectangle(order, order, -0.5, 0.5, new Random(order));
    DMatrixRMaj forward = MatrixExponential.of(a);
    CommonOps_DDRM.changeSign(a);
    DMatrixRMaj product = CommonOps_DDRM.mult(forward, MatrixExponential.of(a), null);
    assertArrayEquals(CommonOps_DDRM.identity(order).data, product.data, 5e-15);
  }

  @Test
  void aWorkspaceForgetsEarlierMatricesAndWorksInPlace() {
    MatrixExponential workspace = new MatrixExponential(3);
    Random random = new Random(1);
    for (double size : new double[] {100, 0.1, 300, 5, 40, 1e-5}) {
      DMatrixRMaj overflowing = matrix(900, 1e9, 1, 1e-9, 900, 1, 1, 1, 900);
      assertRefused("overflows", () -> workspace.exp(overflowing, overflowing));
      assertEquals(900, overflowing.get(0, 0));
      DMatrixRMaj a = RandomMatrices_DDRM.rectangle(3, 3, -size, size, random);
      DMatrixRMaj fresh = MatrixExponential.of(a);
      workspace.exp(a, a);
      assertArrayEquals(fresh.data, a.data);
    }
  }

  @Test
  void largeNilpotentEntriesCancelToWhatTheirRoundingLeaves() {
    double third = 3.333333333333333e17;
    double[] got = exp(0, 1e6, -5e11, third, 0, 0, 1e6, -5e11, 0, 0, 0, 1e6, 0, 0, 0, 0);
    assertArrayEquals(
        new double[] {1, 1e6, 0, -64.0 / 3, 0, 1, 1e6, 0, 0, 0, 1, 1e6, 0, 0, 0, 1}, got, 1e-9);
  }

  @Test
  void aFiniteResultIsFoundThoughAStepOverflows() {
    double big = 1e300 * Math.exp(-400);
    double gap = -Math.expm1(-1);
    for (double sign : new double[] {1, -1}) {
      double[] got = exp(-800, sign * 1e300, 0, 0, -801, 1e300, 0, 0, -802);
      assertEquals(sign * big * big * gap * gap / 2, got[2], 1e-14 * big * big);
      assertEquals(sign * big * Math.exp(-400) * gap, got[1], 1e-62);
    }
  }

  /** A chain that only moves on, at one rate, has Poisson's probabilities. */
  @ParameterizedTest
  @ValueSource(ints = {3, 6, 18, 40, 70})
  void everyProbabilityOfALongChainHasItsOwnDigits(int order) {
    double rate = 0.03;
    DMatrixRMaj chain = new DMatrixRMaj(order, order);
    double[] poisson = new double[order];
    poisson[0] = Math.exp(-rate);
    for (int i = 0; i < order; i++) {
      chain.set(i, i, -rate);
      if (i > 0) {
        chain.set(i - 1, i, rate);
        poisson[i] = poisson[i - 1] * rate / i;
      }
    }
    assertEachClose(MatrixExponential.of(chain).data, 2e-14, poisson);
    DMatrixRMaj[] out = {chain.createLike()};
    MatrixExponential workspace = new MatrixExponential(order);
    workspace.expEach(new DMatrixRMaj[] {chain}, out);
    assertEachClose(out[0].data, 2e-14, poisson);
    workspace.expAt(chain, new double[] {1}, out);
    assertEachClose(out[0].data, 2e-14, poisson);
  }

  /** Shortcuts too slow to matter put every entry in the first power, long before its real size. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 7, 100, 1023, -100})
  void aChainWithSlowShortcutsHasPoissonsProbabilitiesAtEachTime(double time) {
    int order = 24;
    double rate = Math.copySign(0x1p-5, time);
    DMatrixRMaj chain = new DMatrixRMaj(order, order);
    double[] poisson = new double[order];
    poisson[0] = Math.exp(-rate * time);
    for (int i = 0; i < order; i++) {
      chain.set(i, i, -rate);
      for (int j = i + 1; j < order; j++) {
        chain.set(i, j, j == i + 1 ? rate : 1e-150 * rate);
      }
      poisson[i] = i == 0 ? poisson[0] : poisson[i - 1] * (rate * time) / i;
    }
    DMatrixRMaj[] out = {chain.createLike()};
    new MatrixExponential(order).expAt(chain, new double[] {time}, out);
    assertEachClose(out[0].data, 2e-14, poisson);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 12})
  void aBatchAgreesWithSingleCallsAndNoResultDependsOnTheRest(int order) {
    Random random = new Random(order);
    double[] sizes = {1, 0.01, 40, 3, 1e-9, 8, 2, 0, 5, 20, 0.5};
    DMatrixRMaj[] in = new DMatrixRMaj[sizes.length];
    Arrays.setAll(
        in, i -> RandomMatrices_DDRM.rectangle(order, order, -sizes[i], sizes[i], random));
    DMatrixRMaj[] out = Arrays.stream(in).map(DMatrixRMaj::copy).toArray(DMatrixRMaj[]::new);
    MatrixExponential workspace = new MatrixExponential(order);
    workspace.expEach(out, out);
    for (int i = 0; i < in.length; i++) {
      assertCloseInNorm(MatrixExponential.of(in[i]), out[i]);
      DMatrixRMaj[] alone = {in[i].copy()};
      workspace.expEach(alone, alone);
      assertArrayEquals(alone[0].data, out[i].data);
    }
    in[5].set(0, 0, Double.NaN);
    assertRefused("index 5: the entry in row 1, column 1 is NaN", () -> workspace.expEach(in, out));
    assertRefused("11 matrices, but 0 outputs", () -> workspace.expEach(in, new DMatrixRMaj[0]));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 9, 41})
  void manyTimesAgreeWithSingleCalls(int order) {
    DMatrixRMaj a =
        RandomMatrices_DDRM.rectangle(order, order, -1.0 / order, 1.0 / order, new Random(order));
    double[] times = {0.25, 0, 32.5, -4, 0.5, 0x1p-40, 33, 1, -0.125, 64, 1024};
    CommonOps_DDRM.addEquals(a, -0.5, CommonOps_DDRM.identity(order));
    DMatrixRMaj[] out = new DMatrixRMaj[times.length];
    Arrays.setAll(out, i -> a.copy());
    MatrixExponential workspace = new MatrixExponential(order);
    workspace.expAt(out[0], times, out);
    for (int i = 0; i < times.length; i++) {
      DMatrixRMaj scaled = a.createLike();
      CommonOps_DDRM.scale(times[i], a, scaled);
      assertCloseInNorm(MatrixExponential.of(scaled), out[i]);
    }
    times[3] = Double.NaN;
    assertRefused("a time must be a finite number", () -> workspace.expAt(a, times, out));
  }

  private static void assertCloseInNorm(DMatrixRMaj wanted, DMatrixRMaj got) {
    assertArrayEquals(wanted.data, got.data, 3e-14 * NormOps_DDRM.normF(wanted));
  }

  @Test
  void badInputIsRefusedByName() {
    assertRefused("row 2, column 1 is NaN", () -> exp(1, 2, Double.NaN, 4));
    assertRefused("row 1, column 1 is -Infinity", () -> exp(Double.NEGATIVE_INFINITY));
    assertRefused("overflows", () -> exp(710));
    assertRefused("overflows", () -> exp(1e308, 1e308, 1e308, 1e308));
    assertRefused("too sensitive", () -> exp(0, 1e25, -1e25, 0));
    assertRefused("too sensitive", () -> exp(0, 1e200, -1e200, 0));
    assertRefused("square, not 2 by 3", () -> MatrixExponential.of(new DMatrixRMaj(2, 3)));
    assertRefused("from 1 to 1000 rows, not 1001", () -> new MatrixExponential(1001));
    assertRefused("not 0", () -> new MatrixExponential(0));
    assertRefused(
        "the output is 1 by 1", () -> new MatrixExponential(2).exp(matrix(1, 2, 3, 4), matrix(0)));
  }
}
