package org.creditkernel.pricing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.Block;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.TermStructure;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What an evaluator does with bad states, and with a second thread. */
class EvaluatorTest {
  private static final FactorModel MODEL =
      FactorModel.builder()
          .factor(Factor.vasicek("r").kappa(0.3).theta(0.04).sigma(0.01).value(0.03))
          .factor(Factor.cir("h").kappa(0.5).theta(0.02).sigma(0.1).value(0.01))
          .rate("r", 1)
          .hazard("h", 1)
          .build();
  private static final Plan PLAN =
      Plan.of(MODEL, Cds.of(5, 0.01, 0.4), Bond.of(7).withRecovery(0.4, RecoveryOf.FACE));

  /** NaN, out of range, overflowing and too steep. Zero bonds value the last, as 0. */
  private static final double[][] BAD = {{Double.NaN, 0.01}, {0.03, -1}, {-1e4, 0.01}, {0, 1e200}};

  private static final int CALLS = 300;

  static Stream<Named<Evaluator>> evaluators() {
    return Stream.of(
        Named.of("plan", PLAN.evaluator()),
        Named.of("zero bonds", ZeroBonds.of(MODEL, 1, 2, 7).evaluator()));
  }

  private static double[][] goodStates(int count) {
    SplittableRandom random = new SplittableRandom(count);
    return new double[][] {
      random.doubles(count, -0.01, 0.1).toArray(), random.doubles(count, 0, 2).toArray()
    };
  }

  @ParameterizedTest
  @MethodSource("evaluators")
  void eachStateOfABatchIsValuedOrRefusedAsItIsAlone(Evaluator evaluator) {
    int count = 300;
    double[][] states = goodStates(count);
    int[] places = {0, 1, 127, 128, 129, 200, 298, 299};
    for (int k = 0; k < places.length; k++) {
      states[0][places[k]] = BAD[k % BAD.length][0];
      states[1][places[k]] = BAD[k % BAD.length][1];
    }
    double[][] out = new double[2][count];
    double[][][] deltas = new double[2][2][count];
    List<RefusedState> refused = evaluator.statesOrNaN(Measure.PRICE, states, count, out, deltas);

    List<RefusedState> wanted = new ArrayList<>();
    for (int s = 0; s < count; s++) {
      double[] values = new double[2];
      double[][] slopes = new double[2][2];
      try {
        evaluator.book(Measure.PRICE, new double[] {states[0][s], states[1][s]}, values, slopes);
      } catch (IllegalArgumentException refusal) {
        wanted.add(new RefusedState(s, refusal.getMessage()));
        Stream.of(values, slopes[0], slopes[1]).forEach(row -> Arrays.fill(row, Double.NaN));
      }
      for (int i = 0; i < 2; i++) {
        assertEquals(values[i], out[i][s], "state " + s);
        assertArrayEquals(slopes[i], new double[] {deltas[i][0][s], deltas[i][1][s]});
      }
    }
    assertEquals(wanted, refused);
    assertEquals(evaluator instanceof PlanEvaluator ? 8 : 6, refused.size());
    assertArrayEquals(out, evaluator.statesOrNaN(Measure.PRICE, states));
  }

  @Test
  void anErrorNamesTheFirstBadState() {
    List<String> messages =
        List.of(
            "the value of factor r in state 170 must be a finite number, not NaN",
            "the value of factor h in state 170 must be a finite number of 0 or more, not -1",
            "state 170 (r = -10000, h = 0.01): the value of instrument",
            "state 170 (r = 0, h = 1.0E200): the default density falls too steeply");
    Evaluator evaluator = PLAN.evaluator();
    for (int k = 0; k < BAD.length; k++) {
      double[][] states = goodStates(300);
      for (int factor = 0; factor < 2; factor++) {
        Arrays.fill(states[factor], 170, 173, BAD[k][factor]);
      }
      String message =
          assertThrows(
                  IllegalArgumentException.class, () -> evaluator.states(Measure.PRICE, states))
              .getMessage();
      assertTrue(message.startsWith(messages.get(k)), message);
    }
  }

  @Test
  void whatIsNoFaultOfAStateIsStillThrown() {
    Evaluator zeros = ZeroBonds.of(MODEL, 1, 5).evaluator();
    double[][] states = goodStates(3);
    String message =
        assertThrows(
                IllegalArgumentException.class, () -> zeros.statesOrNaN(Measure.ANNUITY, states))
            .getMessage();
    assertTrue(message.startsWith("zero bonds give"), message);
    assertThrows(
        IllegalArgumentException.class,
        () -> zeros.statesOrNaN(Measure.PRICE, states, 3, new double[1][2]));
    assertEquals(List.of(), zeros.statesOrNaN(Measure.PRICE, states, 3, new double[1][3]));
  }

  /** Runs something in the middle of each evaluation. */
  private record Interrupted(Runnable during) implements CreditModel {
    @Override
    public List<String> factorNames() {
      return MODEL.factorNames();
    }

    @Override
    public double[] state() {
      return MODEL.state();
    }

    @Override
    public TermStructure termStructure(double loss, double[] times, boolean density) {
      TermStructure structure = MODEL.termStructure(loss, times, density);
      return capacity -> {
        TermStructure.Worker worker = structure.worker(capacity);
        return new TermStructure.Worker() {
          @Override
          public void load(Block block) {
            worker.load(block);
          }

          @Override
          public void evaluate(Block block) {
            during.run();
            worker.evaluate(block);
          }
        };
      };
    }
  }

  @Test
  void aCallDuringAnotherThrowsAndLeavesItAlone() {
    Evaluator[] shared = new Evaluator[1];
    List<Throwable> thrown = new ArrayList<>();
    Runnable second = () -> shared[0].states(Measure.PRICE, goodStates(9));
    Runnable during =
        () ->
            thrown.add(CompletableFuture.runAsync(second).handle((none, e) -> e.getCause()).join());
    shared[0] = ZeroBonds.of(new Interrupted(during), 1, 5).evaluator();
    double price = shared[0].book(Measure.PRICE, MODEL.state())[0];
    assertEquals(
        ZeroBonds.of(MODEL, 1, 5).evaluator().book(Measure.PRICE, MODEL.state())[0], price);
    assertInstanceOf(IllegalStateException.class, thrown.get(0));
  }

  @Test
  void threadsThatShareAnEvaluatorNeverGetAWrongPrice() throws Exception {
    Evaluator shared = PLAN.evaluator();
    List<Callable<Integer>> tasks = new ArrayList<>();
    for (int task = 0; task < 4; task++) {
      double[][] states = goodStates(20 + task);
      double[][] wanted = PLAN.evaluator().states(Measure.PRICE, states);
      tasks.add(() -> served(shared, states, wanted));
    }
    ExecutorService pool = Executors.newFixedThreadPool(tasks.size());
    try {
      int served = 0;
      for (Future<Integer> result : pool.invokeAll(tasks)) {
        served += result.get();
      }
      assertTrue(served > 0);
      for (Callable<Integer> inTurn : tasks) {
        assertEquals(CALLS, pool.submit(inTurn).get());
      }
    } finally {
      pool.shutdown();
    }
  }

  private static int served(Evaluator evaluator, double[][] states, double[][] wanted) {
    int served = 0;
    for (int call = 0; call < CALLS; call++) {
      try {
        assertArrayEquals(wanted, evaluator.states(Measure.PRICE, states));
        served++;
      } catch (IllegalStateException busy) {
        Thread.yield();
      }
    }
    return served;
  }
}
