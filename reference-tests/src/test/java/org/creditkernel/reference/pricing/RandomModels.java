package org.creditkernel.reference.pricing;

import java.util.Random;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/** Seeded models of one to five factors, with parameters spread over orders of magnitude. */
final class RandomModels {
  private final Random random;

  RandomModels(long seed) {
    random = new Random(seed);
  }

  FactorModel next(boolean withRate, boolean withInverses) {
    FactorModel.Builder builder = FactorModel.builder();
    Factor[] factors = new Factor[1 + random.nextInt(5)];
    for (int i = 0; i < factors.length; i++) {
      String name = "x" + i;
      Diffusion process = Diffusion.values()[random.nextInt(3)];
      boolean inverted = withInverses && process == Diffusion.CIR && random.nextBoolean();
      factors[i] = inverted ? awayFromZero(name) : factor(name, process);
      String term = inverted ? "1/" + name : process == Diffusion.QUADRATIC ? name + "^2" : name;
      builder
          .factor(factors[i])
          .rate(term, withRate ? random.nextDouble() : 0)
          .hazard(term, between(0.01, 1));
      for (int j = 0; j < i; j++) {
        if (process != Diffusion.CIR && factors[j].process() == process) {
          builder.correlation(name, "x" + j, random.nextDouble(-0.24, 0.24));
        }
      }
    }
    return builder.build();
  }

  double between(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }

  private Factor factor(String name, Diffusion process) {
    double level = between(1e-4, 5);
    Factor factor = Factor.of(name, process).kappa(between(1e-3, 10)).theta(between(1e-3, 0.3));
    return switch (process) {
      case VASICEK -> factor.sigma(between(1e-4, 0.01)).value(level);
      case CIR -> factor.sigma(between(1e-3, 2)).value(level).lambda(-between(1e-3, 0.3));
      case QUADRATIC ->
          factor.sigma(between(1e-3, 2)).value(Math.sqrt(level) * (random.nextBoolean() ? 1 : -1));
    };
  }

  private Factor awayFromZero(String name) {
    double kappa = between(0.01, 3);
    double theta = between(2, 100);
    double sigma = Math.sqrt(2 * kappa * theta) * between(0.01, 0.95);
    return Factor.cir(name).kappa(kappa).theta(theta).sigma(sigma).value(between(0.2, 1e4));
  }
}
