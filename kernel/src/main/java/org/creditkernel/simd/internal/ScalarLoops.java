package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.Arrays;

/** The loops in plain Java. */
final class ScalarLoops implements Loops {
  @Override
  public void exp(double[] x, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Elementary.exp(x[i]);
    }
  }

  @Override
  public void expm1(double[] x, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Elementary.expm1(x[i]);
    }
  }

  @Override
  public void log(double[] x, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Elementary.log(x[i]);
    }
  }

  @Override
  public void log1p(double[] x, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Elementary.log1p(x[i]);
    }
  }

  @Override
  public void multiply(double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] * y[i];
    }
  }

  @Override
  public void divide(double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] / y[i];
    }
  }

  @Override
  public void affine(double slope, double[] x, double intercept, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = fma(x[i], slope, intercept);
    }
  }

  @Override
  public void addScaled(double weight, double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = fma(x[i], weight, y[i]);
    }
  }

  @Override
  public void multiplyAdd(double[] x, double[] y, double[] z, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = fma(x[i], y[i], z[i]);
    }
  }

  @Override
  public void addSizes(double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += Math.abs(x[i]) + Math.abs(y[i]);
    }
  }

  @Override
  public int firstSmaller(double[] x, double[] least, int from, int n) {
    return scanForSmaller(x, least, from, n);
  }

  static int scanForSmaller(double[] x, double[] least, int from, int n) {
    for (int i = from; i < n; i++) {
      if (!(Math.abs(x[i]) >= least[i] && Math.abs(x[i]) <= Double.MAX_VALUE)) {
        return i;
      }
    }
    return n;
  }

  @Override
  public void select(double[] test, double bound, double[] x, double[] y, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = test[i] <= bound ? x[i] : y[i];
    }
  }

  @Override
  public void polynomial(double[] coefficients, int terms, double[] x, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Arithmetic.polynomial(coefficients, terms, x[i]);
    }
  }

  @Override
  public void chebyshev(double[] coefficients, double[] x, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double twice = x[i] + x[i];
      double last = 0;
      double before = 0;
      for (int k = coefficients.length - 1; k > 0; k--) {
        double next = fma(twice, last, coefficients[k] - before);
        before = last;
        last = next;
      }
      out[i] = fma(x[i], last, coefficients[0] - before);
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
    Arrays.fill(out, 0, n, 0);
    for (int k = first; k < end; k++) {
      double weight = weights[k];
      double[] row = rows[index[k]];
      for (int i = 0; i < n; i++) {
        out[i] = fma(row[from + i], weight, out[i]);
      }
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
    Arrays.fill(out, 0, n, 0);
    Arrays.fill(otherOut, 0, n, 0);
    for (int k = first; k < end; k++) {
      addScaled(weights[k], rows[index[k]], out, out, n);
      addScaled(weights[k + gap], rows[index[k]], otherOut, otherOut, n);
    }
  }

  @Override
  public void product(
      double[] a, int aStride, double[] b, double[] out, int rows, int inner, int stride) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < stride; j += 4) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int k = 0; k < inner; k++) {
          double weight = a[i * aStride + k];
          int at = k * stride + j;
          s0 = fma(b[at], weight, s0);
          s1 = fma(b[at + 1], weight, s1);
          s2 = fma(b[at + 2], weight, s2);
          s3 = fma(b[at + 3], weight, s3);
        }
        int to = i * stride + j;
        out[to] = s0;
        out[to + 1] = s1;
        out[to + 2] = s2;
        out[to + 3] = s3;
      }
    }
  }
}
