package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** {@link ShortSeries}, lane by lane. */
final class VectorShortSeries {
  private VectorShortSeries() {}

  static void scaled(double[] c, double[] xs, double[] scale, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, xs, i);
      DoubleVector square = x.mul(x);
      DoubleVector fourth = square.mul(square);
      DoubleVector low =
          DoubleVector.broadcast(SPECIES, c[3])
              .fma(x, DoubleVector.broadcast(SPECIES, c[2]))
              .fma(
                  square,
                  DoubleVector.broadcast(SPECIES, c[1])
                      .fma(x, DoubleVector.broadcast(SPECIES, c[0])));
      DoubleVector middle =
          DoubleVector.broadcast(SPECIES, c[7])
              .fma(x, DoubleVector.broadcast(SPECIES, c[6]))
              .fma(
                  square,
                  DoubleVector.broadcast(SPECIES, c[5])
                      .fma(x, DoubleVector.broadcast(SPECIES, c[4])));
      DoubleVector high =
          DoubleVector.broadcast(SPECIES, c[11])
              .fma(x, DoubleVector.broadcast(SPECIES, c[10]))
              .fma(
                  square,
                  DoubleVector.broadcast(SPECIES, c[9])
                      .fma(x, DoubleVector.broadcast(SPECIES, c[8])));
      high.fma(fourth, middle)
          .fma(fourth, low)
          .mul(DoubleVector.fromArray(SPECIES, scale, i))
          .intoArray(out, i);
    }
  }

  /** The scratch rows hold the sum's coefficients, and then the iterate. Out is NaN until found. */
  static void roots(
      double[] u, double[] v, double[] w, double[][] weights, double[][] g, double[] out, int n) {
    for (int k = 0; k < ShortSeries.TERMS; k++) {
      combine(u[k], v[k], w[k], weights, g[k], n);
    }
    start(g, out, n);
    for (int step = 0; step < ShortSeries.MOST_STEPS; step++) {
      newtonStep(g, out, n);
      if (allFound(out, n)) {
        return;
      }
    }
  }

  private static boolean allFound(double[] roots, int n) {
    for (int i = 0; i < n; i++) {
      if (Double.isNaN(roots[i])) {
        return false;
      }
    }
    return true;
  }

  private static void combine(
      double u, double v, double w, double[][] weights, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector last =
          DoubleVector.fromArray(SPECIES, weights[2], i).mul(DoubleVector.broadcast(SPECIES, w));
      DoubleVector rest =
          DoubleVector.fromArray(SPECIES, weights[1], i)
              .fma(DoubleVector.broadcast(SPECIES, v), last);
      DoubleVector.fromArray(SPECIES, weights[0], i)
          .fma(DoubleVector.broadcast(SPECIES, u), rest)
          .intoArray(out, i);
    }
  }

  private static void start(double[][] g, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector g0 = DoubleVector.fromArray(SPECIES, g[0], i);
      DoubleVector g1 = DoubleVector.fromArray(SPECIES, g[1], i);
      DoubleVector g2 = DoubleVector.fromArray(SPECIES, g[2], i);
      g0.mul(g1).div(g0.mul(g2).sub(g1.mul(g1))).intoArray(g[ShortSeries.TERMS], i);
      DoubleVector.broadcast(SPECIES, Double.NaN).intoArray(out, i);
    }
  }

  private static void newtonStep(double[][] g, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, g[ShortSeries.TERMS], i);
      DoubleVector square = x.mul(x);
      DoubleVector fourth = square.mul(square);
      DoubleVector g1 = DoubleVector.fromArray(SPECIES, g[1], i);
      DoubleVector g2 = DoubleVector.fromArray(SPECIES, g[2], i);
      DoubleVector g3 = DoubleVector.fromArray(SPECIES, g[3], i);
      DoubleVector g4 = DoubleVector.fromArray(SPECIES, g[4], i);
      DoubleVector g5 = DoubleVector.fromArray(SPECIES, g[5], i);
      DoubleVector g6 = DoubleVector.fromArray(SPECIES, g[6], i);
      DoubleVector g7 = DoubleVector.fromArray(SPECIES, g[7], i);
      DoubleVector g8 = DoubleVector.fromArray(SPECIES, g[8], i);
      DoubleVector low =
          g3.fma(x, g2).fma(square, g1.fma(x, DoubleVector.fromArray(SPECIES, g[0], i)));
      DoubleVector middle = g7.fma(x, g6).fma(square, g5.fma(x, g4));
      DoubleVector high =
          DoubleVector.fromArray(SPECIES, g[11], i)
              .fma(x, DoubleVector.fromArray(SPECIES, g[10], i))
              .fma(square, DoubleVector.fromArray(SPECIES, g[9], i).fma(x, g8));
      DoubleVector lowSlope = g4.mul(4).fma(x, g3.mul(3)).fma(square, g2.add(g2).fma(x, g1));
      DoubleVector highSlope = g8.mul(8).fma(x, g7.mul(7)).fma(square, g6.mul(6).fma(x, g5.mul(5)));
      DoubleVector step =
          high.fma(fourth, middle).fma(fourth, low).div(highSlope.fma(fourth, lowSlope));
      DoubleVector next = x.sub(step);
      next.intoArray(g[ShortSeries.TERMS], i);
      DoubleVector found = DoubleVector.fromArray(SPECIES, out, i);
      DoubleVector offered =
          DoubleVector.broadcast(SPECIES, Double.NaN)
              .blend(
                  next, step.abs().compare(VectorOperators.LE, x.abs().mul(ShortSeries.LAST_STEP)));
      offered.blend(found, found.compare(VectorOperators.EQ, found)).intoArray(out, i);
    }
  }
}
