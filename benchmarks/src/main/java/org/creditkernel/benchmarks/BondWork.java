package org.creditkernel.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.ZeroBonds;

/** Zero-coupon bonds. A peer reads kappa, theta, sigma and the value first. */
final class BondWork {
  private static final double[] MATURITIES = {1, 2, 3, 5, 7, 10, 30};
  private static final int STATES = 10_000;
  private static final int BOOK = 1000;

  private BondWork() {}

  /** Planning is timed too. The peer then reads the seven maturities, and the states. */
  static Workload inverseCirYields() {
    FactorModel model = Papers.inverseCir();
    SplittableRandom random = new SplittableRandom(5);
    double[][] states = new double[1][STATES];
    Arrays.setAll(states[0], i -> 1 / KummerPoints.logUniform(random, 0.01, 0.15));
    double[][] out = new double[MATURITIES.length][STATES];
    Runnable work =
        () ->
            ZeroBonds.of(model, 0, MATURITIES)
                .evaluator()
                .states(Measure.YIELD, states, STATES, out);
    return new Workload(
        MATURITIES.length * STATES,
        KummerWork.joined(parameters(model), MATURITIES, states[0]),
        work,
        () -> KummerWork.joined(out));
  }

  /** Planning is timed too. The peer then reads the maturities. */
  static Workload cirZeros() {
    Factor r = Factor.cir("r").kappa(0.3).theta(0.05).sigma(0.1).value(0.03);
    FactorModel model = FactorModel.builder().factor(r).rate("r", 1).build();
    double[] maturities = new SplittableRandom(6).doubles(BOOK, 0.1, 30).toArray();
    double[] state = model.state();
    double[] out = new double[BOOK];
    Runnable work =
        () -> {
          Evaluator evaluator = ZeroBonds.of(model, 0, maturities).evaluator();
          evaluator.book(Measure.PRICE, state, out);
        };
    return new Workload(BOOK, KummerWork.joined(parameters(model), maturities), work, () -> out);
  }

  private static double[] parameters(FactorModel model) {
    Factor factor = model.factors().get(0);
    return new double[] {factor.kappa(), factor.theta(), factor.sigma(), factor.value()};
  }
}
