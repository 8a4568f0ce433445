package org.creditkernel.simulation;

import java.util.function.Supplier;
import org.creditkernel.internal.Checks;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.model.structural.BlackCox;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.ZeroBonds;
import org.creditkernel.simd.internal.Elementary;

/** Finds the scenarios of each kind of model. */
final class ScenarioSources {
  private ScenarioSources() {}

  /** Returns a source of scenarios, one for each thread, that start in the given state. */
  static Supplier<Scenarios> of(CreditModel model, double[] state, double[] times, long seed) {
    int size = model.factorNames().size();
    Checks.between("the length of the state", state.length, size, size);
    for (int i = 0; i < size; i++) {
      Checks.between(model.factorNames().get(i), state[i], model.lowest(i), Double.MAX_VALUE);
    }
    if (model instanceof FactorModel factors) {
      FactorPaths paths = paths(factors, state, times, seed);
      return () -> new FactorScenarios(paths);
    }
    if (model instanceof RatingModel rated) {
      FactorPaths paths = paths(RatingPaths.scaleAsHazard(rated), state, times, seed);
      int start = rated.generator().indexOf(rated.rating());
      return () -> new RatingScenarios(paths, rated.generator(), start);
    }
    if (model instanceof BlackCox firm) {
      double assets = state[0];
      return () -> new BarrierScenarios(firm, assets, times, seed);
    }
    if (model instanceof ShiftedModel shifted) {
      FactorPaths paths = paths(shifted.base(), state, times, seed);
      double[] rate = integratedShift(shifted, 0, times);
      double[] hazard = integratedShift(shifted, 1, times);
      for (int k = 0; k < times.length; k++) {
        hazard[k] -= rate[k];
      }
      return () -> new ShiftedScenarios(new FactorScenarios(paths), rate, hazard);
    }
    throw new IllegalArgumentException(
        "only factor, shifted, rating and Black-Cox models can be simulated, not a "
            + model.getClass().getSimpleName());
  }

  private static FactorPaths paths(FactorModel model, double[] state, double[] times, long seed) {
    FactorModel.Builder started = model.toBuilder();
    for (int i = 0; i < state.length; i++) {
      started.factor(model.factors().get(i).value(state[i]));
    }
    return FactorPaths.at(started.build(), ProbabilityMeasure.PRICING, times, seed);
  }

  /** The integral of the shift in r + loss·h is, by definition, the log of this ratio of bonds. */
  private static double[] integratedShift(ShiftedModel model, double loss, double[] times) {
    double[] base = new double[times.length];
    double[] fitted = new double[times.length];
    ZeroBonds.of(model.base(), loss, times).evaluator().book(Measure.PRICE, model.state(), base);
    ZeroBonds.of(model, loss, times).evaluator().book(Measure.PRICE, model.state(), fitted);
    for (int k = 0; k < times.length; k++) {
      base[k] = Elementary.log(base[k] / fitted[k]);
    }
    return base;
  }
}
