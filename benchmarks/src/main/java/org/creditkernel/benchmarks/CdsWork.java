package org.creditkernel.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;

/** A 5-year quarterly CDS with accrual, under the models of the papers. */
final class CdsWork {
  static final Cds FIVE_YEARS = Cds.of(5, 0.01, 0.4);

  private static final double[] NO_PEER = new double[0];

  private CdsWork() {}

  /** Returns states in which each factor lies between half and one and a half times its value. */
  static double[][] aroundToday(FactorModel model, int count) {
    SplittableRandom random = new SplittableRandom(7);
    return Arrays.stream(model.state())
        .mapToObj(value -> random.doubles(count, 0.5 * value, 1.5 * value).toArray())
        .toArray(double[][]::new);
  }

  static Workload states(FactorModel model, int count, boolean withDeltas) {
    int factors = model.factors().size();
    Evaluator evaluator = Plan.of(model, FIVE_YEARS).evaluator();
    double[][] states = aroundToday(model, count);
    double[][] out = new double[1][count];
    double[][][] deltas = new double[1][factors][withDeltas ? count : 0];
    Runnable work =
        withDeltas
            ? () -> evaluator.states(Measure.PRICE, states, count, out, deltas)
            : () -> evaluator.states(Measure.PRICE, states, count, out);
    return new Workload(count, NO_PEER, work, () -> out[0]);
  }

  /** From nothing: builds the model and the schedule, and plans. */
  static Workload plan() {
    Plan[] plan = {Plan.of(Papers.chen(), FIVE_YEARS)};
    return new Workload(
        1, NO_PEER, () -> plan[0] = Plan.of(Papers.chen(), FIVE_YEARS), () -> survival(plan[0]));
  }

  /** As a calibration does: the same contract, under a model with other parameters. */
  static Workload replan() {
    Plan first = Plan.of(Papers.chen(3, 0.21), FIVE_YEARS);
    FactorModel model = Papers.chen();
    Plan[] plan = {first};
    return new Workload(
        1, NO_PEER, () -> plan[0] = first.withModel(model), () -> survival(plan[0]));
  }

  /** V at the times of {@link RiccatiOde}. */
  private static double[] survival(Plan plan) {
    return Arrays.stream(RiccatiOde.times())
        .map(time -> Pricer.price(plan.model(), Bond.of(time)))
        .toArray();
  }
}
