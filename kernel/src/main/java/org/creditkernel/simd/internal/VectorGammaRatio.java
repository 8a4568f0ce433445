package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/**
 * {@code GammaRatio.centre} and {@code rest} of {@code org.creditkernel.special}, rounding for
 * rounding, on the rows of a {@link VectorBondSeries}. For the vector back end alone.
 */
public final class VectorGammaRatio {
  private static final DoubleVector ONE = DoubleVector.broadcast(SPECIES, 1.0);
  private static final DoubleVector HALF = DoubleVector.broadcast(SPECIES, 0.5);

  private VectorGammaRatio() {}

  /** Sets w and rest, from a, b and the n − ½ that w holds. The row base is used up. */
  public static void evaluate(
      VectorBondSeries lanes, double[] stirling, double[] curvature, int n) {
    stirlingDifference(lanes, stirling, n);
    centre(lanes, n);
    Loops.ACTIVE.polynomial(curvature, curvature.length, lanes.base, lanes.spare, n);
    Loops.ACTIVE.multiply(lanes.base, lanes.a, lanes.base, n);
    Loops.ACTIVE.multiplyAdd(lanes.base, lanes.spare, lanes.rest, lanes.rest, n);
  }

  private static void stirlingDifference(VectorBondSeries lanes, double[] c, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector upper =
          DoubleVector.fromArray(SPECIES, lanes.b, i)
              .add(DoubleVector.fromArray(SPECIES, lanes.w, i));
      DoubleVector lower = upper.sub(DoubleVector.fromArray(SPECIES, lanes.a, i));
      DoubleVector inverse = ONE.div(upper.mul(lower));
      DoubleVector overUpper = lower.mul(inverse);
      DoubleVector overLower = upper.mul(inverse);
      DoubleVector x = overUpper.mul(overUpper);
      DoubleVector y = overLower.mul(overLower);
      DoubleVector p = DoubleVector.zero(SPECIES);
      DoubleVector q = DoubleVector.zero(SPECIES);
      for (int k = c.length - 1; k >= 0; k--) {
        DoubleVector coefficient = DoubleVector.broadcast(SPECIES, c[k]);
        p = p.fma(x, coefficient);
        q = q.fma(y, coefficient);
      }
      overUpper.mul(p).sub(overLower.mul(q)).intoArray(lanes.rest, i);
    }
  }

  /** Leaves u² in base. */
  private static void centre(VectorBondSeries lanes, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector b = DoubleVector.fromArray(SPECIES, lanes.b, i);
      DoubleVector raise = DoubleVector.fromArray(SPECIES, lanes.w, i);
      DoubleVector half = DoubleVector.fromArray(SPECIES, lanes.a, i).mul(HALF);
      DoubleVector upper = b.add(raise);
      DoubleVector raised = upper.sub(b);
      DoubleVector w = upper.sub(half);
      DoubleVector wLow =
          b.sub(upper.sub(raised)).add(raise.sub(raised)).add(upper.sub(w).sub(half));
      DoubleVector u = half.div(w);
      w.intoArray(lanes.w, i);
      u.mul(u).intoArray(lanes.base, i);
      u.add(u).fma(wLow, DoubleVector.fromArray(SPECIES, lanes.rest, i)).intoArray(lanes.rest, i);
    }
  }
}
