package org.creditkernel.benchmarks;

import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/** The published models that the benchmarks price. */
final class Papers {
  private Papers() {}

  /**
   * Citigroup in Chen, Cheng, Fabozzi and Liu (2006), Tables 2 and 4, which has three factors. With
   * fewer, rate factors are left out. With more, slower copies of the first are added.
   */
  static FactorModel chen(int factors, double hazardSigma) {
    Factor slow = Factor.quadratic("y1").kappa(0.2582).theta(0.0559).sigma(0.2481).lambda(-0.1707);
    Factor fast = Factor.quadratic("y2").kappa(2.5938).theta(0.0005).sigma(0.9833).lambda(-0.0617);
    Factor firm = Factor.quadratic("z").kappa(1.633).theta(0.023).sigma(hazardSigma).lambda(-0.053);
    FactorModel.Builder model = FactorModel.builder();
    if (factors > 1) {
      model.factor(slow.value(0.2)).rate("y1^2", 1).correlation("y1", "z", 0.174);
    }
    if (factors > 2) {
      model.factor(fast.value(0.1)).rate("y2^2", 1).correlation("y2", "z", 0.198);
    }
    for (int i = 3; i < factors; i++) {
      String name = "y" + i;
      model.factor(Factor.quadratic(name).kappa(1.0 / i).theta(0.005).sigma(0.1).value(0.05));
      model.rate(name + "^2", 1).correlation(name, "z", 0.1);
    }
    return model.factor(firm.value(0.12)).hazard("z^2", 1).build();
  }

  static FactorModel chen() {
    return chen(3, 0.2);
  }

  /** The short rate of Hurd and Yi's (2008) base case. */
  static FactorModel inverseCir() {
    Factor x = Factor.cir("x").kappa(0.13).theta(3.09 / 0.13).sigma(1.3).value(18);
    return FactorModel.builder().factor(x).rate("1/x", 1).build();
  }

  /** Their base case whole, with a firm's hazard. */
  static FactorModel hurdYi() {
    return inverseCir().toBuilder()
        .factor(Factor.cir("firm").kappa(3).theta(0.002).sigma(0.002).value(0.001))
        .hazard("x", 0.0001)
        .hazard("1/x", 0.002)
        .hazard("firm", 1)
        .build();
  }
}
