package org.creditkernel.model.internal;

import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.internal.law.FactorLaw;

/** A factor's law under each measure. */
public final class Laws {
  private Laws() {}

  /** Returns the law under the pricing measure. */
  public static FactorLaw pricing(Factor factor) {
    return new FactorLaw(
        factor.process() == Diffusion.CIR,
        factor.process() == Diffusion.QUADRATIC,
        factor.pricingDrift(),
        factor.pricingSpeed(),
        factor.sigma());
  }

  /** Returns the law under the real-world measure. */
  public static FactorLaw realWorld(Factor factor) {
    return pricing(unpriced(factor));
  }

  /** Returns a factor whose pricing dynamics are this one's real-world dynamics. */
  public static Factor unpriced(Factor factor) {
    Factor unpriced = factor.lambda(0).lambda0(0);
    // A drift of sigma²/4 makes β vanish, as it does at each valuation date.
    return factor.process() == Diffusion.QUADRATIC
        ? unpriced.theta(0).lambda0(-factor.sigma() * factor.sigma() / 4)
        : unpriced;
  }
}
