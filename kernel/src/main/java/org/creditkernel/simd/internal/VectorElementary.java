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
      DoubleVector p =
          r.fma(
              DoubleVector.broadcast(SPECIES, Elementary.E13),
              DoubleVector.broadcast(SPECIES, Elementary.E12));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E11));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E10));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E9));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E8));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E7));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E6));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E5));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E4));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E3));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E2));
      LongVector exponent = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
      DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
      p.fma(r, one)
          .fma(r, one)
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
      DoubleVector p =
          r.fma(
              DoubleVector.broadcast(SPECIES, Elementary.E13),
              DoubleVector.broadcast(SPECIES, Elementary.E12));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E11));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E10));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E9));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E8));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E7));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E6));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E5));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E4));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E3));
      p = p.fma(r, DoubleVector.broadcast(SPECIES, Elementary.E2));
      LongVector exponent = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
      DoubleVector power = exponent.add(Elementary.ONE_BITS).reinterpretAsDoubles();
      p.fma(r.mul(r), r)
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
      DoubleVector p =
          z.fma(
              DoubleVector.broadcast(SPECIES, 2.0 / 21), DoubleVector.broadcast(SPECIES, 2.0 / 19));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 17));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 15));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 13));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 11));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 9));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 7));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 5));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 3));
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
      DoubleVector p =
          z.fma(
              DoubleVector.broadcast(SPECIES, 2.0 / 21), DoubleVector.broadcast(SPECIES, 2.0 / 19));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 17));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 15));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 13));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 11));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 9));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 7));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 5));
      p = p.fma(z, DoubleVector.broadcast(SPECIES, 2.0 / 3));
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
