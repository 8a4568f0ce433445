package org.creditkernel.model;

import java.util.SplittableRandom;

/** Seeded models of every kind, with parameters spread over orders of magnitude. */
public final class RandomModels {
  /** The kinds of model. */
  public enum Kind {
    VASICEK,
    CIR,
    INVERSE_CIR,
    QUADRATIC
  }

  private final SplittableRandom random;

  public RandomModels(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns a three-factor model, whose rate is 0 unless asked for. */
  public FactorModel next(Kind kind, boolean withRate) {
    FactorModel.Builder builder = FactorModel.builder().hazard("constant", 0.002);
    for (String name : new String[] {"u", "v", "w"}) {
      builder.factor(factor(kind, name));
      String term = kind == Kind.QUADRATIC ? name + "^2" : name;
      double scale = kind == Kind.INVERSE_CIR ? 0.001 : 1;
      builder.hazard(term, scale * logUniform(0.05, 2));
      builder.rate(term, withRate ? scale * random.nextDouble() : 0);
      if (kind == Kind.INVERSE_CIR) {
        builder.hazard("1/" + name, logUniform(1e-3, 1));
        builder.rate("1/" + name, withRate ? random.nextDouble() : 0);
      }
    }
    if (kind == Kind.VASICEK || kind == Kind.QUADRATIC) {
      builder.correlation("u", "w", random.nextDouble(-0.7, 0.7));
      builder.correlation("v", "w", random.nextDouble(-0.7, 0.7));
    }
    return builder.build();
  }

  private Factor factor(Kind kind, String name) {
    double kappa = logUniform(0.01, 5);
    double lambda = random.nextDouble(-0.15, 0.1);
    double level = logUniform(0.002, 0.1);
    Factor factor =
        switch (kind) {
          case VASICEK -> Factor.vasicek(name).theta(level).sigma(logUniform(1e-4, 0.01));
          case CIR -> Factor.cir(name).theta(level).sigma(logUniform(1e-3, 1));
          case QUADRATIC -> Factor.quadratic(name).theta(level).sigma(logUniform(1e-3, 0.5));
          case INVERSE_CIR ->
              Factor.cir(name)
                  .theta(1 / level)
                  .sigma(Math.sqrt(kappa / level) * logUniform(1e-3, 1.4));
        };
    double value = factor.theta() * logUniform(0.2, 5);
    return factor
        .kappa(kappa)
        .lambda(lambda)
        .value(kind == Kind.QUADRATIC ? Math.sqrt(value) : value);
  }

  private double logUniform(double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }
}
