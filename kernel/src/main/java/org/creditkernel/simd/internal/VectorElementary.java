package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * {@link Elementary}, lane by lane. Each loop stops at the first vector with a lane out of the
 * ordinary range and returns its position, for the caller to finish in scalar code; otherwise it
 * returns n. The shared steps are written out, since a vector passed to a helper may be boxed.
 */
final class VectorElementary {
  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(Elementary.ROUNDER);

  static final DoubleVector E2 = DoubleVector.broadcast(SPECIES, Elementary.E2);
  static final DoubleVector E3 = DoubleVector.broadcast(SPECIES, Elementary.E3);
  static final DoubleVector E4 = DoubleVector.broadcast(SPECIES, Elementary.E4);
  static final DoubleVector E5 = DoubleVector.broadcast(SPECIES, Elementary.E5);
  static final DoubleVector E6 = DoubleVector.broadcast(SPECIES, Elementary.E6);
  static final DoubleVector E7 = DoubleVector.broadcast(SPECIES, Elementary.E7);
  static final DoubleVector E8 = DoubleVector.broadcast(SPECIES, Elementary.E8);
  static final DoubleVector E9 = DoubleVector.broadcast(SPECIES, Elementary.E9);
  static final DoubleVector E10 = DoubleVector.broadcast(SPECIES, Elementary.E10);
  static final DoubleVector E11 = DoubleVector.broadcast(SPECIES, Elementary.E11);
  static final DoubleVector E12 = DoubleVector.broadcast(SPECIES, Elementary.E12);
  static final DoubleVector E13 = DoubleVector.broadcast(SPECIES, Elementary.E13);
  private static final DoubleVector L3 = DoubleVector.broadcast(SPECIES, 2.0 / 3);
  private static final DoubleVector L5 = DoubleVector.broadcast(SPECIES, 2.0 / 5);
  private static final DoubleVector L7 = DoubleVector.broadcast(SPECIES, 2.0 / 7);
  private static final DoubleVector L9 = DoubleVector.broadcast(SPECIES, 2.0 / 9);
  private static final DoubleVector L11 = DoubleVector.broadcast(SPECIES, 2.0 / 11);
  private static final DoubleVector L13 = DoubleVector.broadcast(SPECIES, 2.0 / 13);
  private static final DoubleVector L15 = DoubleVector.broadcast(SPECIES, 2.0 / 15);
  private static final DoubleVector L17 = DoubleVector.broadcast(SPECIES, 2.0 / 17);
  private static final DoubleVector L19 = DoubleVector.broadcast(SPECIES, 2.0 / 19);
  private static final DoubleVector L21 = DoubleVector.broadcast(SPECIES, 2.0 / 21);

  private VectorElementary() {}

  static int exp(double[] x, double[] out, int from, int n) {
    for (int i = from; i < n; i += STEP) {
      DoubleVector v = DoubleVector.fromArray(SPECIES, x, i);
      if (!v.abs()
          .compare(VectorOperators.LE, DoubleVector.broadcast(SPECIES, Elementary.EXP_ORDINARY))
          .allTrue()) {
        return i;
      }
      DoubleVector rounded =
          v.fma(
              DoubleVector.broadcast(SPECIES, Elementary.LOG2_E),
              DoubleVector.broadcast(SPECIES, Elementary.ROUNDER));
      DoubleVector k = rounded.sub(DoubleVector.broadcast(SPECIES, Elementary.ROUNDER));
      DoubleVector r =
          k.fma(
              DoubleVector.broadcast(SPECIES, -Elementary.LN2_LOW),
              k.fma(DoubleVector.broadcast(SPECIES, -Elementary.LN2_HIGH), v));
      DoubleVector square = r.mul(r);
      DoubleVector fourth = square.mul(square);
      DoubleVector p =
          E13.fma(r, E12)
              .fma(square, E11.fma(r, E10))
              .fma(fourth, E9.fma(r, E8).fma(square, E7.fma(r, E6)))
              .fma(fourth, E5.fma(r, E4).fma(square, E3.fma(r, E2)));
      LongVector exponent = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
      DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
      p.fma(square, r)
          .add(one)
          .reinterpretAsLongs()
          .add(exponent)
          .reinterpretAsDoubles()
          .intoArray(out, i);
    }
    return n;
  }

  static int expm1(double[] x, double[] out, int from, int n) {
    for (int i = from; i < n; i += STEP) {
      DoubleVector v = DoubleVector.fromArray(SPECIES, x, i);
      if (!v.abs()
          .compare(VectorOperators.LE, DoubleVector.broadcast(SPECIES, Elementary.EXP_ORDINARY))
          .allTrue()) {
        return i;
      }
      DoubleVector rounded =
          v.fma(
              DoubleVector.broadcast(SPECIES, Elementary.LOG2_E),
              DoubleVector.broadcast(SPECIES, Elementary.ROUNDER));
      DoubleVector k = rounded.sub(DoubleVector.broadcast(SPECIES, Elementary.ROUNDER));
      DoubleVector r =
          k.fma(
              DoubleVector.broadcast(SPECIES, -Elementary.LN2_LOW),
              k.fma(DoubleVector.broadcast(SPECIES, -Elementary.LN2_HIGH), v));
      DoubleVector square = r.mul(r);
      DoubleVector fourth = square.mul(square);
      DoubleVector p =
          E13.fma(r, E12)
              .fma(square, E11.fma(r, E10))
              .fma(fourth, E9.fma(r, E8).fma(square, E7.fma(r, E6)))
              .fma(fourth, E5.fma(r, E4).fma(square, E3.fma(r, E2)));
      LongVector exponent = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
      DoubleVector power = exponent.add(Elementary.ONE_BITS).reinterpretAsDoubles();
      p.fma(square, r)
          .fma(power, power.sub(DoubleVector.broadcast(SPECIES, 1.0)))
          .intoArray(out, i);
    }
    return n;
  }

  static int log(double[] x, double[] out, int from, int n) {
    for (int i = from; i < n; i += STEP) {
      DoubleVector u = DoubleVector.fromArray(SPECIES, x, i);
      if (!u.compare(VectorOperators.GE, DoubleVector.broadcast(SPECIES, Double.MIN_NORMAL))
          .and(u.compare(VectorOperators.LE, DoubleVector.broadcast(SPECIES, Double.MAX_VALUE)))
          .allTrue()) {
        return i;
      }
      LongVector bits = u.reinterpretAsLongs();
      // Biased, so that a logical shift serves: AVX2 has no arithmetic shift or conversion of
      // longs.
      LongVector biased =
          bits.add(Elementary.ONE_BITS - Elementary.SQRT_HALF_BITS)
              .lanewise(VectorOperators.LSHR, 52);
      DoubleVector k =
          biased
              .add(ROUNDER_BITS)
              .reinterpretAsDoubles()
              .sub(DoubleVector.broadcast(SPECIES, Elementary.ROUNDER + 1023));
      DoubleVector f =
          bits.sub(biased.lanewise(VectorOperators.LSHL, 52))
              .add(Elementary.ONE_BITS)
              .reinterpretAsDoubles()
              .sub(DoubleVector.broadcast(SPECIES, 1.0));
      DoubleVector s = f.div(f.add(DoubleVector.broadcast(SPECIES, 2.0)));
      DoubleVector z = s.mul(s);
      DoubleVector square = z.mul(z);
      DoubleVector fourth = square.mul(square);
      DoubleVector p =
          L21.fma(z, L19)
              .fma(fourth, L17.fma(z, L15).fma(square, L13.fma(z, L11)))
              .fma(fourth, L9.fma(z, L7).fma(square, L5.fma(z, L3)));
      DoubleVector halfSquare = f.mul(f).mul(DoubleVector.broadcast(SPECIES, 0.5));
      DoubleVector small =
          s.fma(p.fma(z, halfSquare), k.mul(DoubleVector.broadcast(SPECIES, Elementary.LN2_LOW)))
              .sub(halfSquare);
      k.fma(DoubleVector.broadcast(SPECIES, Elementary.LN2_HIGH), small.add(f)).intoArray(out, i);
    }
    return n;
  }

  static int log1p(double[] x, double[] out, int from, int n) {
    for (int i = from; i < n; i += STEP) {
      DoubleVector v = DoubleVector.fromArray(SPECIES, x, i);
      DoubleVector u = v.add(DoubleVector.broadcast(SPECIES, 1.0));
      if (!u.compare(VectorOperators.GE, DoubleVector.broadcast(SPECIES, Double.MIN_NORMAL))
          .and(u.compare(VectorOperators.LE, DoubleVector.broadcast(SPECIES, Double.MAX_VALUE)))
          .allTrue()) {
        return i;
      }
      LongVector bits = u.reinterpretAsLongs();
      // Biased, so that a logical shift serves: AVX2 has no arithmetic shift or conversion of
      // longs.
      LongVector biased =
          bits.add(Elementary.ONE_BITS - Elementary.SQRT_HALF_BITS)
              .lanewise(VectorOperators.LSHR, 52);
      DoubleVector k =
          biased
              .add(ROUNDER_BITS)
              .reinterpretAsDoubles()
              .sub(DoubleVector.broadcast(SPECIES, Elementary.ROUNDER + 1023));
      DoubleVector f =
          bits.sub(biased.lanewise(VectorOperators.LSHL, 52))
              .add(Elementary.ONE_BITS)
              .reinterpretAsDoubles()
              .sub(DoubleVector.broadcast(SPECIES, 1.0));
      DoubleVector s = f.div(f.add(DoubleVector.broadcast(SPECIES, 2.0)));
      DoubleVector z = s.mul(s);
      DoubleVector square = z.mul(z);
      DoubleVector fourth = square.mul(square);
      DoubleVector p =
          L21.fma(z, L19)
              .fma(fourth, L17.fma(z, L15).fma(square, L13.fma(z, L11)))
              .fma(fourth, L9.fma(z, L7).fma(square, L5.fma(z, L3)));
      DoubleVector halfSquare = f.mul(f).mul(DoubleVector.broadcast(SPECIES, 0.5));
      DoubleVector small =
          s.fma(p.fma(z, halfSquare), k.mul(DoubleVector.broadcast(SPECIES, Elementary.LN2_LOW)))
              .sub(halfSquare);
      k.fma(DoubleVector.broadcast(SPECIES, Elementary.LN2_HIGH), small.add(f))
          .add(v.sub(u.sub(DoubleVector.broadcast(SPECIES, 1.0))).div(u))
          .intoArray(out, i);
    }
    return n;
  }
}
