package org.creditkernel.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;

/** CDS and coupon bonds of 1 to 10 years, no two on the same dates, on three quadratic factors. */
final class BookWork {
  private static final double[] NO_PEER = new double[0];
  private static final int SIZE = 1000;
  private static final int STATES = 256;

  private BookWork() {}

  static Workload manyStates() {
    FactorModel model = Papers.chen();
    Evaluator evaluator = Plan.of(model, book(SIZE)).evaluator();
    double[][] states = CdsWork.aroundToday(model, STATES);
    double[][] out = new double[SIZE][STATES];
    return new Workload(
        SIZE * STATES,
        NO_PEER,
        () -> evaluator.states(Measure.PRICE, states, STATES, out),
        () -> out[0]);
  }

  static Workload oneState(int size) {
    FactorModel model = Papers.chen();
    Evaluator evaluator = Plan.of(model, book(size)).evaluator();
    double[] state = model.state();
    double[] out = new double[size];
    return new Workload(size, NO_PEER, () -> evaluator.book(Measure.PRICE, state, out), () -> out);
  }

  /** Plans from nothing and prices, with the hazard today at the given level. */
  static Workload planned(int size, double hazard) {
    List<Instrument> book = book(size);
    double[] state = Papers.chen().state();
    state[state.length - 1] = Math.sqrt(hazard);
    double[] out = new double[size];
    Runnable work = () -> Plan.of(Papers.chen(), book).evaluator().book(Measure.PRICE, state, out);
    return new Workload(size, NO_PEER, work, () -> out);
  }

  /** As a step of a calibration does: builds a model, plans the same book under it, and prices. */
  static Workload replanned() {
    Plan first = Plan.of(Papers.chen(3, 0.21), book(SIZE));
    double[] out = new double[SIZE];
    Runnable work =
        () -> {
          FactorModel model = Papers.chen();
          first.withModel(model).evaluator().book(Measure.PRICE, model.state(), out);
        };
    return new Workload(SIZE, NO_PEER, work, () -> out);
  }

  static Workload onePrice() {
    FactorModel model = Papers.chen();
    double[] out = new double[1];
    return new Workload(
        1, NO_PEER, () -> out[0] = Pricer.price(model, CdsWork.FIVE_YEARS), () -> out);
  }

  private static List<Instrument> book(int size) {
    SplittableRandom random = new SplittableRandom(11);
    List<Instrument> book = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double years = random.nextDouble(1, 10);
      book.add(
          i % 2 == 0
              ? Cds.of(years, 0.01, 0.4)
              : Bond.of(years).withCoupon(0.05).withRecovery(0.4, RecoveryOf.FACE));
    }
    return book;
  }
}
