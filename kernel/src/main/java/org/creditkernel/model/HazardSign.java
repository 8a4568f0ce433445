package org.creditkernel.model;

import java.util.List;
import java.util.Optional;

/** Decides whether a factor model's default intensity can go negative. */
final class HazardSign {
  private HazardSign() {}

  /** Returns the reason if it can. The least value of the sum is the sum of its terms' least. */
  static Optional<String> whyNegative(List<Factor> factors, Loadings hazard) {
    double least = hazard.constant();
    String why = "its constant is negative";
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      double direct = hazard.direct(i);
      double inverse = hazard.inverse(i);
      if (direct < 0 || inverse < 0) {
        return Optional.of("a term in " + factor.name() + " has a negative weight");
      }
      if (direct > 0 && factor.process() == Diffusion.VASICEK) {
        return Optional.of(factor.name() + " is a Gaussian factor");
      }
      least += 2 * Math.sqrt(direct * inverse);
      if (direct > 0 && factor.process() == Diffusion.QUADRATIC && leastShift(factor) < 0) {
        least += direct * leastShift(factor);
        why = "sigma^2 of " + factor.name() + " exceeds 4*(kappa*theta - lambda0)";
      }
    }
    return least < 0 ? Optional.of(why) : Optional.empty();
  }

  /** β(t) = (a − c²/4)·B(t), and the CIR slope B rises from 0 to 2/(b + g). */
  private static double leastShift(Factor factor) {
    double b = factor.pricingSpeed();
    double variance = factor.sigma() * factor.sigma();
    double excess = factor.pricingDrift() - variance / 4;
    return excess < 0 ? excess * 2 / (b + Math.sqrt(b * b + 2 * variance)) : 0;
  }
}
