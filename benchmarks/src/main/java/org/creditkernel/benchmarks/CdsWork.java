package org.creditkernel.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;

/** A 5-year quarterly CDS with accrual, on correlated quadratic factors. */
final class CdsWork {
  static final Cds FIVE_YEARS = Cds.of(5, 0.01, 0.4);

  private static final double[] NO_PEER = new double[0];

  private CdsWork() {}

  /** Each factor lies between half and one and a half times its value today. */
  static Workload states(int factors, int count, boolean withDeltas) {
    FactorModel model = Papers.chen(factors, 0.2);
    Evaluator evaluator = Plan.of(model, FIVE_YEARS).evaluator();
    SplittableRandom random = new SplittableRandom(7);
    double[][] states = new double[factors][];
    for (int i = 0; i < factors; i++) {
      states[i] = random.doubles(count, 0.5 * model.state()[i], 1.5 * model.state()[i]).toArray();
    }
    double[][] out = new double[1][count];
    double[][][] deltas = new double[1][factors][withDeltas ? count : 0];
    Runnable work =
        withDeltas
            ? () -> evaluator.states(Measure.PRICE, states, count, out, deltas)
            : () -> evaluator.states(Measure.PRICE, states, count, out);
    return new Workload(count, NO_PEER, work, () -> out[0]);
  }

  /** Maturities are from 4 to 6 years: on quarters, as standard contracts are, or all distinct. */
  static Workload book(int size, boolean onQuarters) {
    SplittableRandom random = new SplittableRandom(8);
    List<Cds> book =
        random
            .doubles(size, 4, 6)
            .map(years -> onQuarters ? Math.rint(4 * years) / 4 : years)
            .mapToObj(years -> Cds.of(years, 0.01, 0.4))
            .toList();
    FactorModel model = Papers.chen();
    Evaluator evaluator = Plan.of(model, book).evaluator();
    double[] state = model.state();
    double[] out = new double[size];
    return new Workload(size, NO_PEER, () -> evaluator.book(Measure.PRICE, state, out), () -> out);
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
