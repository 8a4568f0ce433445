package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The series on the Vector API. The ratios and the sums are separate loops, each short enough for
 * the compiler to inline whole; past its budget, vectors would be boxed.
 */
final class VectorSeriesLoops implements SeriesLoops {
  private static final DoubleVector ONE = DoubleVector.broadcast(SPECIES, 1.0);
  private static final DoubleVector MINUS_ONE = ONE.neg();

  private VectorSeriesLoops() {}

  /** Returns the interface type, so that verifying a caller does not load the Vector API. */
  static SeriesLoops create() {
    return new VectorSeriesLoops();
  }

  @Override
  public void addTerms(double[][] rows, int from, int to, int n) {
    for (int i = 0; i < n; i += STEP) {
      ratios(rows, i, from, (to - from) * STEP);
      accumulate(rows, i, (to - from) * STEP);
    }
  }

  @Override
  public void tails(double[] as, double[] bs, double[] zs, double[] ks, double[] out, int n) {
    DoubleVector noChange = DoubleVector.broadcast(SPECIES, NO_CHANGE);
    for (int i = 0; i < n; i += STEP) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, as, i);
      DoubleVector b = DoubleVector.fromArray(SPECIES, bs, i);
      DoubleVector z = DoubleVector.fromArray(SPECIES, zs, i);
      DoubleVector k = DoubleVector.fromArray(SPECIES, ks, i);
      DoubleVector term = DoubleVector.broadcast(SPECIES, 1.0);
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int j = 0; j < LONGEST_TAIL; j += 2) {
        k = k.add(ONE);
        term = term.mul(a.mul(z).div(b.mul(k)));
        sum = sum.add(term);
        a = a.add(ONE);
        b = b.add(ONE);
        k = k.add(ONE);
        term = term.mul(a.mul(z).div(b.mul(k)));
        sum = sum.add(term);
        a = a.add(ONE);
        b = b.add(ONE);
        if (!term.abs().compare(VectorOperators.GT, sum.abs().mul(noChange)).anyTrue()) {
          break;
        }
      }
      sum.intoArray(out, i);
    }
  }

  /** Lays the ratios of one vector of lanes end to end in the scratch rows. */
  private static void ratios(double[][] rows, int i, double from, int length) {
    double[] ratios = rows[RATIO];
    double[] ratioLows = rows[RATIO_LOW];
    DoubleVector z = DoubleVector.fromArray(SPECIES, rows[Z], i);
    DoubleVector minusZ = z.neg();
    DoubleVector aStart = DoubleVector.fromArray(SPECIES, rows[A_WHOLE], i);
    DoubleVector aFraction = DoubleVector.fromArray(SPECIES, rows[A_FRACTION], i);
    DoubleVector aFractionLow = DoubleVector.fromArray(SPECIES, rows[A_FRACTION_LOW], i);
    DoubleVector bStart = DoubleVector.fromArray(SPECIES, rows[B_WHOLE], i);
    DoubleVector bFraction = DoubleVector.fromArray(SPECIES, rows[B_FRACTION], i);
    DoubleVector k = DoubleVector.broadcast(SPECIES, from);
    for (int j = 0; j < length; j += STEP) {
      DoubleVector aWhole = aStart.add(k);
      DoubleVector bWhole = bStart.add(k);
      k = k.add(ONE);
      DoubleVector ak = aWhole.add(aFraction);
      // Signs are carried so that few negations are needed. The roundings are the scalar loop's.
      DoubleVector minusN = ak.mul(minusZ);
      DoubleVector akLow = aFraction.sub(ak.sub(aWhole)).add(aFractionLow);
      DoubleVector nLow = akLow.fma(z, ak.fma(z, minusN));
      DoubleVector bk = bWhole.add(bFraction);
      DoubleVector d = bk.mul(k);
      DoubleVector dLow = bFraction.sub(bk.sub(bWhole)).fma(k, bk.fma(k, d.neg()));
      DoubleVector minusInverse = MINUS_ONE.div(d);
      DoubleVector r = minusN.mul(minusInverse);
      r.intoArray(ratios, j);
      r.fma(dLow, r.fma(d, minusN).sub(nLow)).mul(minusInverse).intoArray(ratioLows, j);
    }
  }

  private static void accumulate(double[][] rows, int i, int length) {
    double[] ratios = rows[RATIO];
    double[] ratioLows = rows[RATIO_LOW];
    DoubleVector t = DoubleVector.fromArray(SPECIES, rows[TERM], i);
    DoubleVector tLow = DoubleVector.fromArray(SPECIES, rows[TERM_LOW], i);
    DoubleVector s = DoubleVector.fromArray(SPECIES, rows[SUM], i);
    DoubleVector sLow = DoubleVector.fromArray(SPECIES, rows[SUM_LOW], i);
    DoubleVector size = DoubleVector.fromArray(SPECIES, rows[SIZE], i);
    for (int j = 0; j < length; j += STEP) {
      DoubleVector r = DoubleVector.fromArray(SPECIES, ratios, j);
      DoubleVector next = t.mul(r);
      tLow =
          tLow.fma(r, t.fma(DoubleVector.fromArray(SPECIES, ratioLows, j), t.fma(r, next.neg())));
      t = next;
      DoubleVector partial = s.add(t);
      DoubleVector tPart = partial.sub(s);
      sLow = sLow.add(s.sub(partial.sub(tPart)).add(t.sub(tPart)).add(tLow));
      s = partial;
      size = size.add(t.abs());
    }
    t.intoArray(rows[TERM], i);
    tLow.intoArray(rows[TERM_LOW], i);
    s.intoArray(rows[SUM], i);
    sLow.intoArray(rows[SUM_LOW], i);
    size.intoArray(rows[SIZE], i);
  }
}
