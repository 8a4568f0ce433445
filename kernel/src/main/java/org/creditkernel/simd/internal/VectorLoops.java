package org.creditkernel.simd.internal;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the Vector API. No vector crosses a method boundary, so none is ever boxed. */
final class VectorLoops implements Loops {
  static final VectorSpecies<Double> SPECIES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(Platform.VECTOR_BITS));
  static final int STEP = SPECIES.length();

  private VectorLoops() {}

  /** Returns the interface type, so that verifying a caller does not load the Vector API. */
  static Loops create() {
    return new VectorLoops();
  }

  @Override
  public void exp(double[] x, double[] out, int n) {
    for (int i = VectorElementary.exp(x, out, 0, n);
        i < n;
        i = VectorElementary.exp(x, out, i, n)) {
      for (int end = i + STEP; i < end; i++) {
        out[i] = Elementary.exp(x[i]);
      }
    }
  }

  @Override
  public void expm1(double[] x, double[] out, int n) {
    for (int i = VectorElementary.expm1(x, out, 0, n);
        i < n;
        i = VectorElementary.expm1(x, out, i, n)) {
      for (int end = i + STEP; i < end; i++) {
        out[i] = Elementary.expm1(x[i]);
      }
    }
  }

  @Override
  public void log(double[] x, double[] out, int n) {
    for (int i = VectorElementary.log(x, out, 0, n);
        i < n;
        i = VectorElementary.log(x, out, i, n)) {
      for (int end = i + STEP; i < end; i++) {
        out[i] = Elementary.log(x[i]);
      }
    }
  }

  @Override
  public void log1p(double[] x, double[] out, int n) {
    for (int i = VectorElementary.log1p(x, out, 0, n);
        i < n;
        i = VectorElementary.log1p(x, out, i, n)) {
      for (int end = i + STEP; i < end; i++) {
        out[i] = Elementary.log1p(x[i]);
      }
    }
  }

  @Override
  public void multiply(double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector.fromArray(SPECIES, x, i)
          .mul(DoubleVector.fromArray(SPECIES, y, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void divide(double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector.fromArray(SPECIES, x, i)
          .div(DoubleVector.fromArray(SPECIES, y, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void affine(double slope, double[] x, double intercept, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector.fromArray(SPECIES, x, i)
          .fma(DoubleVector.broadcast(SPECIES, slope), DoubleVector.broadcast(SPECIES, intercept))
          .intoArray(out, i);
    }
  }

  @Override
  public void addScaled(double weight, double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector.fromArray(SPECIES, x, i)
          .fma(DoubleVector.broadcast(SPECIES, weight), DoubleVector.fromArray(SPECIES, y, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void multiplyAdd(double[] x, double[] y, double[] z, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector.fromArray(SPECIES, x, i)
          .fma(DoubleVector.fromArray(SPECIES, y, i), DoubleVector.fromArray(SPECIES, z, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void addSizes(double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector sizes =
          DoubleVector.fromArray(SPECIES, x, i)
              .abs()
              .add(DoubleVector.fromArray(SPECIES, y, i).abs());
      DoubleVector.fromArray(SPECIES, out, i).add(sizes).intoArray(out, i);
    }
  }

  @Override
  public int firstSmaller(double[] x, double[] least, int from, int n) {
    int i = from;
    for (; i + STEP <= n; i += STEP) {
      DoubleVector size = DoubleVector.fromArray(SPECIES, x, i).abs();
      // Adding size − size turns an infinity into NaN, which fails every comparison.
      if (!size.add(size.sub(size))
          .compare(VectorOperators.GE, DoubleVector.fromArray(SPECIES, least, i))
          .allTrue()) {
        break;
      }
    }
    return ScalarLoops.scanForSmaller(x, least, i, n);
  }

  @Override
  public void select(double[] test, double bound, double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector.fromArray(SPECIES, y, i)
          .blend(
              DoubleVector.fromArray(SPECIES, x, i),
              DoubleVector.fromArray(SPECIES, test, i)
                  .compare(VectorOperators.LE, DoubleVector.broadcast(SPECIES, bound)))
          .intoArray(out, i);
    }
  }

  @Override
  public void polynomial(double[] coefficients, int terms, double[] x, double[] out, int n) {
    int i = 0;
    for (; i + 3 * STEP < n; i += 4 * STEP) {
      VectorSums.polynomialFour(coefficients, terms, x, out, i);
    }
    for (; i < n; i += STEP) {
      VectorSums.polynomialOne(coefficients, terms, x, out, i);
    }
  }

  @Override
  public void chebyshev(double[] coefficients, double[] x, double[] out, int n) {
    int i = 0;
    for (; i + 3 * STEP < n; i += 4 * STEP) {
      VectorSums.chebyshevFour(coefficients, x, out, i);
    }
    for (; i < n; i += STEP) {
      VectorSums.chebyshevOne(coefficients, x, out, i);
    }
  }

  @Override
  public void combine(
      double[] weights,
      int[] index,
      int first,
      int end,
      double[][] rows,
      int from,
      double[] out,
      int n) {
    int done = VectorSums.combineFours(weights, index, first, end, rows, from, out, n);
    for (int i = done; i < n; i += STEP) {
      DoubleVector sum = DoubleVector.broadcast(SPECIES, 0.0);
      for (int k = first; k < end; k++) {
        sum =
            DoubleVector.fromArray(SPECIES, rows[index[k]], from + i)
                .fma(DoubleVector.broadcast(SPECIES, weights[k]), sum);
      }
      sum.intoArray(out, i);
    }
  }

  @Override
  public void combineTwice(
      double[] weights,
      int gap,
      int[] index,
      int first,
      int end,
      double[][] rows,
      double[] out,
      double[] otherOut,
      int n) {
    if (n > 2 * STEP && n <= BLOCK) {
      Arrays.fill(out, 0, Loops.padded(n), 0);
      Arrays.fill(otherOut, 0, Loops.padded(n), 0);
      for (int k = first; k < end; k += 4) {
        VectorSums.addFourTwice(weights, gap, index, k, end, rows, out, otherOut, n);
      }
      return;
    }
    for (int i = 0; i < n; i += STEP) {
      DoubleVector sum = DoubleVector.broadcast(SPECIES, 0.0);
      DoubleVector other = DoubleVector.broadcast(SPECIES, 0.0);
      for (int k = first; k < end; k++) {
        DoubleVector row = DoubleVector.fromArray(SPECIES, rows[index[k]], i);
        sum = row.fma(DoubleVector.broadcast(SPECIES, weights[k]), sum);
        other = row.fma(DoubleVector.broadcast(SPECIES, weights[k + gap]), other);
      }
      sum.intoArray(out, i);
      other.intoArray(otherOut, i);
    }
  }

  @Override
  public void product(
      double[] a, int aStride, double[] b, double[] out, int rows, int inner, int stride) {
    VectorProduct.product(a, aStride, b, out, rows, inner, stride);
  }
}
