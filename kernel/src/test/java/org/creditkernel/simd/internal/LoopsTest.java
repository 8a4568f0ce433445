package org.creditkernel.simd.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each loop against its definition, and the two back ends against each other, bit for bit. */
class LoopsTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 7, 8, 9, 31, 32, 33, 100, 256})
  void loopsFollowTheirDefinitions(int n) {
    double[] x = row(n, -0.9, 0.9);
    double[] y = row(n, 0.5, 2);
    double[] c = {0.5, -1, 0.25, 2};
    check(n, (loops, out) -> loops.exp(x, out, n), i -> Math.exp(x[i]));
    check(n, (loops, out) -> loops.expm1(x, out, n), i -> Math.expm1(x[i]));
    check(n, (loops, out) -> loops.log(y, out, n), i -> Math.log(y[i]));
    check(n, (loops, out) -> loops.log1p(x, out, n), i -> Math.log1p(x[i]));
    check(n, (loops, out) -> loops.multiply(x, y, out, n), i -> x[i] * y[i]);
    check(n, (loops, out) -> loops.divide(x, y, out, n), i -> x[i] / y[i]);
    check(n, (loops, out) -> loops.affine(3, x, 1, out, n), i -> 3 * x[i] + 1);
    check(n, (loops, out) -> loops.addScaled(3, x, y, out, n), i -> 3 * x[i] + y[i]);
    check(n, (loops, out) -> loops.multiplyAdd(x, y, y, out, n), i -> (x[i] + 1) * y[i]);
    check(n, (loops, out) -> loops.select(y, 1, x, y, out, n), i -> y[i] <= 1 ? x[i] : y[i]);
    check(
        n, (loops, out) -> loops.polynomial(c, 3, x, out, n), i -> 0.5 - x[i] + 0.25 * x[i] * x[i]);
    check(
        n,
        (loops, out) -> loops.chebyshev(c, x, out, n),
        i -> 0.5 - x[i] + Math.cos(2 * Math.acos(x[i])) / 4 + 2 * Math.cos(3 * Math.acos(x[i])));
    double[][] rows = {x, y};
    int[] index = {0, 1, 0, 1};
    double[] spare = Loops.row(n);
    check(
        n,
        (loops, out) -> loops.combineTwice(c, 2, index, 0, 2, rows, out, spare, n),
        i -> x[i] / 2 - y[i]);
    check(
        n,
        (loops, out) -> loops.combineTwice(c, 2, index, 0, 2, rows, spare, out, n),
        i -> x[i] / 4 + 2 * y[i]);
    check(
        n, (loops, out) -> loops.combine(c, index, 1, 4, rows, 0, out, n), i -> y[i] + 0.25 * x[i]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 720, -720, -1, 0, 1e-310, Double.POSITIVE_INFINITY})
  void aRareLaneLeavesItsNeighboursAlone(double rare) {
    double[] x = row(40, 0.5, 2);
    x[13] = rare;
    check(40, (loops, out) -> loops.exp(x, out, 40), i -> StrictMath.exp(x[i]));
    check(40, (loops, out) -> loops.log(x, out, 40), i -> StrictMath.log(x[i]));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void matricesInLanesAgreeWithEjml(int order) {
    int lanes = 7;
    int stride = Loops.LANES;
    double[] a = row(order * order * stride, -0.1, 0.1);
    double[] b = row(a.length, -1, 1);
    for (int i = 0; i < order; i++) {
      Arrays.fill(a, i * (order + 1) * stride, i * (order + 1) * stride + lanes, 1.5);
    }
    double[][] inverses = {a.clone(), a.clone()};
    double[][] products = Loops.rows(2, a.length);
    double[] determinants = new double[stride];
    MatrixLanes[] backEnds = {MatrixLanes.ACTIVE, new ScalarMatrixLanes()};
    for (int k = 0; k < 2; k++) {
      backEnds[k].invert(inverses[k], determinants, order, lanes);
      backEnds[k].multiplyAdd(a, true, b, b, products[k], order, lanes);
    }
    for (int lane = 0; lane < lanes; lane++) {
      DMatrixRMaj first = matrix(a, order, lane);
      DMatrixRMaj second = matrix(b, order, lane);
      assertEquals(CommonOps_DDRM.det(first), determinants[lane], 1e-14);
      CommonOps_DDRM.multAddTransA(first, second.copy(), second);
      assertMatrices(second, products, lane);
      CommonOps_DDRM.invert(first);
      assertMatrices(first, inverses, lane);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 6, 8, 13})
  void productsFollowTheirDefinition(int order) {
    int stride = Loops.padded(order);
    double[] a = row(order * stride, -0.5, 0.5);
    double[] b = row(a.length, -0.5, 0.5);
    check(
        a.length,
        (loops, out) -> loops.product(a, stride, b, out, order, order, stride),
        at -> entry(a, b, order, at));
  }

  private static double entry(double[] a, double[] b, int order, int at) {
    int stride = Loops.padded(order);
    return IntStream.range(0, order)
        .mapToDouble(k -> a[at - at % stride + k] * b[k * stride + at % stride])
        .sum();
  }

  private static void assertMatrices(DMatrixRMaj expected, double[][] actual, int lane) {
    double[] active = matrix(actual[0], expected.getNumRows(), lane).data;
    assertArrayEquals(expected.data, active, 1e-15);
    assertArrayEquals(matrix(actual[1], expected.getNumRows(), lane).data, active);
  }

  private static DMatrixRMaj matrix(double[] lanes, int order, int lane) {
    DMatrixRMaj matrix = new DMatrixRMaj(order, order);
    for (int entry = 0; entry < order * order; entry++) {
      matrix.set(entry, lanes[entry * Loops.LANES + lane]);
    }
    return matrix;
  }

  private double[] row(int n, double low, double high) {
    return random.doubles(Loops.padded(n), low, high).toArray();
  }

  private static void check(int n, BiConsumer<Loops, double[]> loop, IntToDoubleFunction expected) {
    double[] active = Loops.row(n);
    double[] scalar = Loops.row(n);
    loop.accept(Loops.ACTIVE, active);
    loop.accept(new ScalarLoops(), scalar);
    for (int i = 0; i < n; i++) {
      assertEquals(expected.applyAsDouble(i), active[i], 4e-15);
      assertEquals(scalar[i], active[i]);
    }
  }
}
