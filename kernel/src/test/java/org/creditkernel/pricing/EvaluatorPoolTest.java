package org.creditkernel.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;

class EvaluatorPoolTest {
  private static final FactorModel MODEL =
      FactorModel.builder()
          .factor(Factor.cir("h").kappa(0.5).theta(0.02).sigma(0.1).value(0.01))
          .hazard("h", 1)
          .build();
  private static final Plan PLAN = Plan.of(MODEL, Cds.of(5, 0.01, 0.4));

  @Test
  void noTwoThreadsHoldOneEvaluator() throws Exception {
    EvaluatorPool pool = EvaluatorPool.of(PLAN::evaluator);
    List<Callable<Double>> requests = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      double[] state = {1e-4 * i};
      requests.add(
          () -> {
            Evaluator evaluator = pool.take();
            double price = evaluator.book(Measure.PRICE, state)[0];
            pool.give(evaluator);
            return price;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<Double>> prices = threads.invokeAll(requests);
      Evaluator alone = PLAN.evaluator();
      for (int i = 0; i < prices.size(); i++) {
        assertEquals(alone.book(Measure.PRICE, new double[] {1e-4 * i})[0], prices.get(i).get());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void onlyWhatIsOnLoanIsTakenBack() {
    EvaluatorPool pool = EvaluatorPool.of(PLAN::evaluator);
    Evaluator evaluator = pool.take();
    assertThrows(
        IllegalArgumentException.class, () -> EvaluatorPool.of(PLAN::evaluator).give(evaluator));
    pool.give(evaluator);
    assertThrows(IllegalArgumentException.class, () -> pool.give(evaluator));
    assertSame(evaluator, pool.take());
  }

  @Test
  void aWarmUpRefusesABadState() {
    assertThrows(
        IllegalArgumentException.class,
        () -> PLAN.evaluator().warmUp(Measure.PRICE, new double[] {-1}));
    assertThrows(
        IllegalArgumentException.class,
        () -> PLAN.evaluator().warmUp(Measure.PRICE, new double[0]));
  }
}
