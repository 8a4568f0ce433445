package org.creditkernel.simd.internal;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.creditkernel.simd.internal.VectorElementary.E10;
import static org.creditkernel.simd.internal.VectorElementary.E11;
import static org.creditkernel.simd.internal.VectorElementary.E12;
import static org.creditkernel.simd.internal.VectorElementary.E13;
import static org.creditkernel.simd.internal.VectorElementary.E2;
import static org.creditkernel.simd.internal.VectorElementary.E3;
import static org.creditkernel.simd.internal.VectorElementary.E4;
import static org.creditkernel.simd.internal.VectorElementary.E5;
import static org.creditkernel.simd.internal.VectorElementary.E6;
import static org.creditkernel.simd.internal.VectorElementary.E7;
import static org.creditkernel.simd.internal.VectorElementary.E8;
import static org.creditkernel.simd.internal.VectorElementary.E9;
import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** {@link Powers}, lane by lane, on rows as in {@link Loops}. For the vector back end alone. */
public final class VectorPowers {
  private static final DoubleVector ONE = DoubleVector.broadcast(SPECIES, 1.0);
  private static final DoubleVector TWO = DoubleVector.broadcast(SPECIES, 2.0);
  private static final DoubleVector MINUS_HALF = DoubleVector.broadcast(SPECIES, -0.5);
  private static final DoubleVector ROUNDER = DoubleVector.broadcast(SPECIES, Elementary.ROUNDER);
  private static final DoubleVector LOG2_E = DoubleVector.broadcast(SPECIES, Elementary.LOG2_E);
  private static final DoubleVector LN2_HIGH = DoubleVector.broadcast(SPECIES, Elementary.LN2_HIGH);
  private static final DoubleVector LN2_LOW = DoubleVector.broadcast(SPECIES, Elementary.LN2_LOW);
  private static final DoubleVector A0 = DoubleVector.broadcast(SPECIES, Powers.ATANH[0]);
  private static final DoubleVector A1 = DoubleVector.broadcast(SPECIES, Powers.ATANH[1]);
  private static final DoubleVector A2 = DoubleVector.broadcast(SPECIES, Powers.ATANH[2]);
  private static final DoubleVector A3 = DoubleVector.broadcast(SPECIES, Powers.ATANH[3]);
  private static final DoubleVector A4 = DoubleVector.broadcast(SPECIES, Powers.ATANH[4]);
  private static final DoubleVector A5 = DoubleVector.broadcast(SPECIES, Powers.ATANH[5]);
  private static final DoubleVector A6 = DoubleVector.broadcast(SPECIES, Powers.ATANH[6]);
  private static final DoubleVector A7 = DoubleVector.broadcast(SPECIES, Powers.ATANH[7]);
  private static final DoubleVector A8 = DoubleVector.broadcast(SPECIES, Powers.ATANH[8]);
  private static final DoubleVector A9 = DoubleVector.broadcast(SPECIES, Powers.ATANH[9]);
  private static final DoubleVector A10 = DoubleVector.broadcast(SPECIES, Powers.ATANH[10]);
  private static final DoubleVector A11 = DoubleVector.broadcast(SPECIES, Powers.ATANH[11]);

  // Octaves are biased, so that a logical shift serves: AVX2 has no arithmetic one for longs.
  private static final LongVector BIAS = ONE.reinterpretAsLongs();
  private static final LongVector BIAS_AND_A_HALF = BIAS.add(Powers.HALF_OCTAVE);
  private static final LongVector ROUNDER_BITS = ROUNDER.reinterpretAsLongs();
  private static final DoubleVector BIASED_ROUNDER = ROUNDER.add(Double.MAX_EXPONENT);

  private VectorPowers() {}

  /** factor = factor·(w/s)^a·exp(rest). The rows w, s and rest are used up. */
  public static void ofRatio(
      double[] w, double[] s, double[] a, double[] rest, double[] factor, int n) {
    reduce(w, s, a, rest, n);
    addAtanhTail(w, a, rest, n);
    exp(s, rest, factor, n);
  }

  /** factor = factor·exp(high + low). */
  public static void exp(double[] highs, double[] lows, double[] factors, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector high = DoubleVector.fromArray(SPECIES, highs, i);
      DoubleVector low = DoubleVector.fromArray(SPECIES, lows, i);
      DoubleVector rounded = high.add(low).fma(LOG2_E, ROUNDER);
      DoubleVector minusK = ROUNDER.sub(rounded);
      DoubleVector r = minusK.fma(LN2_HIGH, high).add(minusK.fma(LN2_LOW, low));
      DoubleVector square = r.mul(r);
      DoubleVector fourth = square.mul(square);
      DoubleVector tail =
          E13.fma(r, E12)
              .fma(square, E11.fma(r, E10))
              .fma(fourth, E9.fma(r, E8).fma(square, E7.fma(r, E6)))
              .fma(fourth, E5.fma(r, E4).fma(square, E3.fma(r, E2)));
      DoubleVector factor = DoubleVector.fromArray(SPECIES, factors, i);
      factor
          .fma(tail.fma(square, r), factor)
          .reinterpretAsLongs()
          .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
          .reinterpretAsDoubles()
          .intoArray(factors, i);
    }
  }

  /** Leaves 2v in w, and the two parts of a·(k·log 2 + 2v) + rest in s and rest. */
  private static void reduce(double[] ws, double[] ss, double[] as, double[] rests, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector w = DoubleVector.fromArray(SPECIES, ws, i);
      LongVector sBits = DoubleVector.fromArray(SPECIES, ss, i).reinterpretAsLongs();
      LongVector biased = w.reinterpretAsLongs().add(BIAS_AND_A_HALF).sub(sBits).lanewise(LSHR, 52);
      DoubleVector near = sBits.sub(BIAS).add(biased.lanewise(LSHL, 52)).reinterpretAsDoubles();
      DoubleVector difference = w.sub(near);
      DoubleVector sum = w.add(near);
      DoubleVector sumLow = difference.sub(sum.sub(near.add(near)));
      DoubleVector inverse = TWO.div(sum);
      DoubleVector twice = difference.mul(inverse);
      DoubleVector minusV = twice.mul(MINUS_HALF);
      DoubleVector lost = minusV.fma(sumLow, minusV.fma(sum, difference));

      DoubleVector k = biased.add(ROUNDER_BITS).reinterpretAsDoubles().sub(BIASED_ROUNDER);
      DoubleVector coarse = k.mul(LN2_HIGH);
      DoubleVector log = coarse.add(twice);
      DoubleVector logLow = lost.fma(inverse, k.fma(LN2_LOW, coarse.sub(log).add(twice)));
      DoubleVector a = DoubleVector.fromArray(SPECIES, as, i);
      DoubleVector high = a.mul(log);
      DoubleVector rest = DoubleVector.fromArray(SPECIES, rests, i);
      twice.intoArray(ws, i);
      high.intoArray(ss, i);
      a.fma(logLow, a.fma(log, high.neg()).add(rest)).intoArray(rests, i);
    }
  }

  /** rest += a·(2 atanh v − 2v), given 2v. */
  private static void addAtanhTail(double[] twices, double[] as, double[] rests, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector twice = DoubleVector.fromArray(SPECIES, twices, i);
      DoubleVector x = twice.mul(twice);
      DoubleVector square = x.mul(x);
      DoubleVector fourth = square.mul(square);
      A11.fma(x, A10)
          .fma(square, A9.fma(x, A8))
          .fma(fourth, A7.fma(x, A6).fma(square, A5.fma(x, A4)))
          .fma(fourth, A3.fma(x, A2).fma(square, A1.fma(x, A0)))
          .fma(
              DoubleVector.fromArray(SPECIES, as, i).mul(twice).mul(x),
              DoubleVector.fromArray(SPECIES, rests, i))
          .intoArray(rests, i);
    }
  }
}
