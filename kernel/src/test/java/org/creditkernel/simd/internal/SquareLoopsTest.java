package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.SquareLoops.GROUP;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each loop follows its definition, and gives the same bits on both back ends. */
class SquareLoopsTest {
  private final Random random = new Random(1);

  private double[] draw(int size) {
    return random.doubles(size, -0.5, 0.5).toArray();
  }

  private static double sum(int terms, IntToDoubleFunction term) {
    return IntStream.range(0, terms).mapToDouble(term).sum();
  }

  private static void check(
      int size, BiConsumer<SquareLoops, double[]> loop, IntToDoubleFunction definition) {
    double[] active = new double[size];
    double[] scalar = new double[size];
    loop.accept(SquareLoops.ACTIVE, active);
    loop.accept(new ScalarSquareLoops(), scalar);
    assertArrayEquals(scalar, active);
    assertArrayEquals(IntStream.range(0, size).mapToDouble(definition).toArray(), active, 1e-14);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 5, 6, 7, 8, 9, 16, 19, 28, 60, 61, 66, 258})
  void paddedProducts(int order) {
    int width = SquareLoops.padded(order);
    double[] a = new double[width * width];
    double[] b = new double[a.length];
    for (int i = 0; i < order; i++) {
      System.arraycopy(draw(order), 0, a, i * width, order);
      System.arraycopy(draw(order), 0, b, i * width, order);
    }
    check(
        a.length,
        (loops, out) -> loops.product(a, b, out, order, SquareLoops.productScratch(order)),
        at -> sum(order, k -> a[at - at % width + k] * b[k * width + at % width]));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void groupProductsStripsAndSquares(int order) {
    int width = order * GROUP;
    double[] a = draw(order * width);
    double[] b = draw(a.length);
    check(
        a.length,
        (loops, out) -> loops.groupProduct(a, b, out, order),
        at ->
            sum(
                order,
                k -> a[at - at % width + k * GROUP + at % GROUP] * b[k * width + at % width]));
    check(
        GROUP * width,
        (loops, out) -> loops.stripProduct(a, b, out, order, width),
        at -> sum(order, k -> a[at / width * order + k] * b[k * width + at % width]));
    check(
        width,
        (loops, out) -> loops.columnSquares(a, order, width, out),
        j -> sum(order, i -> a[i * width + j] * a[i * width + j]));
  }

  @Test
  void weightedSums() {
    int size = 5 * GROUP;
    double[] w = draw(10 * GROUP);
    double[][] x = new double[6][];
    Arrays.setAll(x, k -> draw(size));
    IntToDoubleFunction first = e -> sum(5, k -> w[k * GROUP + e % GROUP] * x[k][e]);
    check(
        size,
        (loops, out) ->
            loops.twoSums(w, x[0], x[1], x[2], x[3], x[4], out, new double[size], 0, size),
        first);
    check(
        size,
        (loops, out) ->
            loops.twoSums(w, x[0], x[1], x[2], x[3], x[4], new double[size], out, 0, size),
        e -> sum(5, k -> w[(5 + k) * GROUP + e % GROUP] * x[k][e]));
    check(
        size,
        (loops, out) -> {
          System.arraycopy(x[5], 0, out, 0, size);
          loops.addSum(w, x[0], x[1], x[2], x[3], x[4], out, GROUP, size);
        },
        e -> x[5][e] + (e < GROUP ? 0 : first.applyAsDouble(e)));
  }
}
