package org.creditkernel.pricing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.RandomModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every route to a price gives the same bits, and deltas are the slopes of prices. */
class PlanTest {
  private static final List<Instrument> BOOK =
      List.of(
          Bond.treasury(7).withCoupon(0.04),
          Bond.of(4.3).withCoupon(0.06).withRecovery(0.4, RecoveryOf.FACE),
          Bond.of(10).withCoupon(0.06).withRecovery(0.3, RecoveryOf.MARKET),
          Bond.of(2).withRecovery(0.5, RecoveryOf.TREASURY),
          Cds.of(5, 0.01, 0.4),
          Cds.of(0.7, 0.05, 0.25).withAccrual(false));

  private static final int STATES = 300;

  @ParameterizedTest
  @EnumSource
  void statesBooksAndSinglePricesAgreeBitForBit(RandomModels.Kind kind) {
    FactorModel model = new RandomModels(4).next(kind, true);
    double[][] states = states(model);
    Evaluator evaluator = Plan.of(model, BOOK).evaluator();
    for (Measure measure : Measure.values()) {
      double[][] out = new double[BOOK.size()][STATES];
      double[][][] deltas = new double[BOOK.size()][3][STATES];
      evaluator.states(measure, states, STATES, out, deltas);
      double[] book = new double[BOOK.size()];
      double[][] bookDeltas = new double[BOOK.size()][3];
      for (int s = 0; s < STATES; s += 7) {
        double[] state = {states[0][s], states[1][s], states[2][s]};
        evaluator.book(measure, state, book, bookDeltas);
        int i = s % BOOK.size();
        double[] alone = new double[1];
        Plan.of(model, BOOK.get(i)).evaluator().book(measure, state, alone);
        assertEquals(book[i], out[i][s]);
        assertEquals(book[i], alone[0]);
        assertArrayEquals(
            bookDeltas[i], new double[] {deltas[i][0][s], deltas[i][1][s], deltas[i][2][s]});
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void deltasAgreeWithRichardsonDifferences(RandomModels.Kind kind) {
    RandomModels models = new RandomModels(5);
    for (int trial = 0; trial < 10; trial++) {
      FactorModel model = models.next(kind, true);
      Evaluator evaluator = Plan.of(model, BOOK).evaluator();
      for (Measure measure : Measure.values()) {
        double[] values = new double[BOOK.size()];
        double[][] deltas = new double[BOOK.size()][3];
        evaluator.book(measure, model.state(), values, deltas);
        for (int factor = 0; factor < 3; factor++) {
          double[] near = difference(evaluator, measure, model.state(), factor, 1e-3);
          double[] far = difference(evaluator, measure, model.state(), factor, 2e-3);
          for (int i = 0; i < BOOK.size(); i++) {
            double slope = (4 * near[i] - far[i]) / 3;
            double noise = 1e-10 / Math.abs(model.state()[factor]);
            double tolerance = Double.isNaN(slope) ? 0 : 1e-8 * Math.abs(slope) + noise;
            assertEquals(slope, deltas[i][factor], tolerance, measure + " of " + BOOK.get(i));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void threadsShareOnePlan(RandomModels.Kind kind) {
    FactorModel model = new RandomModels(6).next(kind, true);
    double[][] states = states(model);
    double[][] expected = prices(Plan.of(model, BOOK), states);
    Plan shared = Plan.of(model, BOOK);
    IntStream.range(0, 8)
        .parallel()
        .forEach(i -> assertArrayEquals(expected, prices(shared, states)));
  }

  @ParameterizedTest
  @EnumSource
  void replanningAndZeroBondsGiveThePricesOfAFreshPlan(RandomModels.Kind kind) {
    RandomModels models = new RandomModels(7);
    Plan first = Plan.of(models.next(kind, true), BOOK);
    FactorModel model = models.next(kind, true);
    double[][] states = states(model);
    assertArrayEquals(prices(Plan.of(model, BOOK), states), prices(first.withModel(model), states));
    double[] maturities = new SplittableRandom(8).doubles(1500, 0.01, 30).toArray();
    double[] zeros = new double[maturities.length];
    ZeroBonds.of(model, 1, maturities).evaluator().book(Measure.PRICE, model.state(), zeros);
    for (int i = 0; i < maturities.length; i += 37) {
      assertEquals(Pricer.price(model, Bond.of(maturities[i])), zeros[i]);
    }
  }

  private static double[][] prices(Plan plan, double[][] states) {
    double[][] out = new double[plan.size()][STATES];
    plan.evaluator().states(Measure.PRICE, states, STATES, out);
    return out;
  }

  /** Some are stressed enough to need a finer rule. */
  private static double[][] states(FactorModel model) {
    SplittableRandom random = new SplittableRandom(9);
    double[][] states = new double[3][STATES];
    for (int factor = 0; factor < 3; factor++) {
      for (int s = 0; s < STATES; s++) {
        double spread = s % 3 == 0 ? 4 : 0.5;
        states[factor][s] = model.state()[factor] * Math.exp(random.nextDouble(-spread, spread));
      }
    }
    return states;
  }

  private static double[] difference(
      Evaluator evaluator, Measure measure, double[] state, int factor, double relative) {
    double step = relative * state[factor];
    double[] up = new double[BOOK.size()];
    double[] down = new double[BOOK.size()];
    state[factor] += step;
    evaluator.book(measure, state, up);
    state[factor] -= 2 * step;
    evaluator.book(measure, state, down);
    return IntStream.range(0, up.length).mapToDouble(i -> (up[i] - down[i]) / (2 * step)).toArray();
  }
}
