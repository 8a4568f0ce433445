package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/**
 * The series on the Vector API. The ratios and the sums are separate loops, each short enough for
 * the compiler to inline whole; past its budget, vectors would be boxed.
 */
final class VectorSeriesLoops implements SeriesLoops {
  private VectorSeriesLoops() {}

  /** Returns the interface type, so that verifying a caller does not load the Vector API. */
  static SeriesLoops create() {
    return new VectorSeriesLoops();
  }

  @Override
  public void addTerms(double[][] rows, int from, int to, int n) {
    for (int k = from; k < to; k++) {
      ratios(rows, k, n);
      accumulate(rows, n);
    }
  }

  private static void ratios(double[][] rows, double index, int count) {
    double[] aWholes = rows[A_WHOLE];
    double[] aFractions = rows[A_FRACTION];
    double[] aFractionLows = rows[A_FRACTION_LOW];
    double[] bWholes = rows[B_WHOLE];
    double[] bFractions = rows[B_FRACTION];
    double[] zs = rows[Z];
    double[] ratios = rows[RATIO];
    double[] ratioLows = rows[RATIO_LOW];
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector before = DoubleVector.broadcast(SPECIES, index);
    DoubleVector k = before.add(one);
    for (int i = 0; i < count; i += STEP) {
      DoubleVector z = DoubleVector.fromArray(SPECIES, zs, i);
      DoubleVector aWhole = DoubleVector.fromArray(SPECIES, aWholes, i).add(before);
      DoubleVector aFraction = DoubleVector.fromArray(SPECIES, aFractions, i);
      DoubleVector ak = aWhole.add(aFraction);
      DoubleVector n = ak.mul(z);
      DoubleVector akLow =
          aFraction.sub(ak.sub(aWhole)).add(DoubleVector.fromArray(SPECIES, aFractionLows, i));
      DoubleVector nLow = akLow.fma(z, ak.fma(z, n.neg()));
      DoubleVector bWhole = DoubleVector.fromArray(SPECIES, bWholes, i).add(before);
      DoubleVector bFraction = DoubleVector.fromArray(SPECIES, bFractions, i);
      DoubleVector bk = bWhole.add(bFraction);
      DoubleVector d = bk.mul(k);
      DoubleVector dLow = bFraction.sub(bk.sub(bWhole)).fma(k, bk.fma(k, d.neg()));
      DoubleVector inverse = one.div(d);
      DoubleVector r = n.mul(inverse);
      DoubleVector minusR = r.neg();
      r.intoArray(ratios, i);
      minusR.fma(dLow, nLow.add(minusR.fma(d, n))).mul(inverse).intoArray(ratioLows, i);
    }
  }

  private static void accumulate(double[][] rows, int count) {
    double[] ratios = rows[RATIO];
    double[] ratioLows = rows[RATIO_LOW];
    double[] terms = rows[TERM];
    double[] termLows = rows[TERM_LOW];
    double[] sums = rows[SUM];
    double[] sumLows = rows[SUM_LOW];
    double[] sizes = rows[SIZE];
    for (int i = 0; i < count; i += STEP) {
      DoubleVector r = DoubleVector.fromArray(SPECIES, ratios, i);
      DoubleVector last = DoubleVector.fromArray(SPECIES, terms, i);
      DoubleVector t = last.mul(r);
      DoubleVector fresh =
          last.fma(DoubleVector.fromArray(SPECIES, ratioLows, i), last.fma(r, t.neg()));
      DoubleVector tLow = DoubleVector.fromArray(SPECIES, termLows, i).fma(r, fresh);
      DoubleVector s = DoubleVector.fromArray(SPECIES, sums, i);
      DoubleVector partial = s.add(t);
      DoubleVector tPart = partial.sub(s);
      DoubleVector error = s.sub(partial.sub(tPart)).add(t.sub(tPart));
      t.intoArray(terms, i);
      tLow.intoArray(termLows, i);
      partial.intoArray(sums, i);
      DoubleVector.fromArray(SPECIES, sumLows, i).add(error.add(tLow)).intoArray(sumLows, i);
      DoubleVector.fromArray(SPECIES, sizes, i).add(t.abs()).intoArray(sizes, i);
    }
  }
}
