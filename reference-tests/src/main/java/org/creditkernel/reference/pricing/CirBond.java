package org.creditkernel.reference.pricing;

import org.creditkernel.reference.Real;

/**
 * The bond of Cox, Ingersoll and Ross (1985): E[exp(−weight·∫x)] = exp(−a·area − slope·x).
 *
 * <p>With g² = b² + 2·weight·c², everything is written in C = cosh(gt/2) and S = sinh(gt/2)/g,
 * which stay real, as a cosine and a sine, when g² is negative.
 *
 * @param sine S
 * @param denominator C + bS
 * @param slope 2·weight·S/(C + bS)
 * @param area the slope's integral over time
 */
record CirBond(Real sine, Real denominator, Real slope, Real area) {
  static CirBond of(Real b, Real c, Real weight, double t) {
    Real gSquared = b.squared().plus(weight.times(2).times(c.squared()));
    Real g = gSquared.times(gSquared.signum()).sqrt();
    Real angle = g.times(t / 2);
    Real cosine;
    Real sine;
    if (gSquared.signum() > 0) {
      Real growth = angle.exp();
      Real decay = Real.ONE.over(growth);
      cosine = growth.plus(decay).over(2);
      sine = growth.minus(decay).over(g.times(2));
    } else {
      cosine = angle.cos();
      sine = g.signum() == 0 ? Real.of(t / 2) : angle.sin().over(g);
    }
    Real denominator = cosine.plus(b.times(sine));
    Real slope = weight.times(2).times(sine).over(denominator);
    Real area = denominator.log().times(2).minus(b.times(t)).over(c.squared());
    return new CirBond(sine, denominator, slope, area);
  }
}
