package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

/** The series one lane at a time, in the steps that the vector back end repeats. */
final class ScalarSeriesLoops implements SeriesLoops {
  @Override
  public void addTerms(double[][] rows, int from, int to, int n) {
    for (int i = 0; i < n; i++) {
      addTermsInLane(rows, from, to, i);
    }
  }

  @Override
  public void tails(double[] a, double[] b, double[] z, double[] k, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = SeriesLoops.tail(a[i], b[i], z[i], k[i], NO_CHANGE);
    }
  }

  private static void addTermsInLane(double[][] rows, int from, int to, int i) {
    double aWhole = rows[A_WHOLE][i] + from;
    double aFraction = rows[A_FRACTION][i];
    double aFractionLow = rows[A_FRACTION_LOW][i];
    double bWhole = rows[B_WHOLE][i] + from;
    double bFraction = rows[B_FRACTION][i];
    double z = rows[Z][i];
    double t = rows[TERM][i];
    double tLow = rows[TERM_LOW][i];
    double s = rows[SUM][i];
    double sLow = rows[SUM_LOW][i];
    double size = rows[SIZE][i];
    for (double k = from + 1; k <= to; k++) {
      double ak = aWhole + aFraction;
      double n = ak * z;
      double nLow = fma((aFraction - (ak - aWhole)) + aFractionLow, z, productError(ak, z, n));
      double bk = bWhole + bFraction;
      double d = bk * k;
      double dLow = fma(bFraction - (bk - bWhole), k, productError(bk, k, d));
      double inverse = 1 / d;
      double r = n * inverse;
      double rLow = fma(-r, dLow, nLow + Arithmetic.remainder(n, r, d)) * inverse;
      double next = t * r;
      tLow = fma(tLow, r, fma(t, rLow, productError(t, r, next)));
      t = next;
      double partial = s + t;
      sLow += sumError(s, t, partial) + tLow;
      s = partial;
      size += Math.abs(t);
      aWhole++;
      bWhole++;
    }
    rows[TERM][i] = t;
    rows[TERM_LOW][i] = tLow;
    rows[SUM][i] = s;
    rows[SUM_LOW][i] = sLow;
    rows[SIZE][i] = size;
  }
}
