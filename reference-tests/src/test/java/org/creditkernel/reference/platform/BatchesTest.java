package org.creditkernel.reference.platform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.reference.pricing.KernelTerms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A result depends on its own instrument and state, and on nothing else in the call. */
class BatchesTest {
  private static final int STATES = 530;
  private static final int SIZE = HotPath.BOOK.size();

  static List<String> scenarios() {
    return HotPath.SCENARIOS;
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void neitherTheLengthOfABatchNorThePlaceInItChangesABit(String scenario) {
    List<FactorModel> models = KernelTerms.models(scenario);
    Evaluator evaluator = Plan.of(models.get(0), HotPath.BOOK).evaluator();
    double[][] states = HotPath.states(models, STATES);
    double[][] whole = new double[SIZE][STATES];
    double[][][] wholeDeltas = new double[SIZE][states.length][STATES];
    evaluator.states(Measure.PRICE, states, STATES, whole, wholeDeltas);
    for (int length : new int[] {0, 1, 2, 3, 7, 8, 9, 15, 17, 63, 65, 255, 256, 257, 513}) {
      int from = 7 * length % (STATES - length);
      double[][] part = new double[SIZE][length];
      double[][][] deltas = new double[SIZE][states.length][length];
      evaluator.states(Measure.PRICE, slice(states, from, length), length, part, deltas);
      assertArrayEquals(slice(whole, from, length), part, "length " + length);
      for (int i = 0; i < SIZE; i++) {
        assertArrayEquals(slice(wholeDeltas[i], from, length), deltas[i], "length " + length);
      }
      evaluator.states(Measure.PRICE, slice(states, from, length), length, part);
      assertArrayEquals(slice(whole, from, length), part, "without deltas, length " + length);
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aBookABatchAndASingleInstrumentAgree(String scenario) {
    List<FactorModel> models = KernelTerms.models(scenario);
    Evaluator evaluator = Plan.of(models.get(0), HotPath.BOOK).evaluator();
    List<Evaluator> singles =
        HotPath.BOOK.stream().map(one -> Plan.of(models.get(0), one).evaluator()).toList();
    int count = 31;
    double[][] states = HotPath.states(models, count);
    double[][] batch = new double[SIZE][count];
    double[][][] batchDeltas = new double[SIZE][states.length][count];
    double[] book = new double[SIZE];
    double[][] bookDeltas = new double[SIZE][states.length];
    double[] single = new double[1];
    for (Measure measure : Measure.values()) {
      evaluator.states(measure, states, count, batch, batchDeltas);
      for (int state = 0; state < count; state++) {
        String where = measure + " in state " + state;
        evaluator.book(measure, column(states, state), book, bookDeltas);
        assertArrayEquals(column(batch, state), book, where);
        for (int i = 0; i < SIZE; i++) {
          assertArrayEquals(column(batchDeltas[i], state), bookDeltas[i], "deltas of " + where);
          singles.get(i).book(measure, column(states, state), single);
          assertEquals(book[i], single[0], "alone, " + where);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void threadsThatShareAFreshPlanAgree(String scenario) {
    List<FactorModel> models = KernelTerms.models(scenario);
    double[][] states = HotPath.states(models, 40);
    double[][] wanted = prices(Plan.of(models.get(0), HotPath.BOOK), states);
    Plan shared = Plan.of(models.get(0), HotPath.BOOK);
    IntStream.range(0, 8)
        .parallel()
        .forEach(task -> assertArrayEquals(wanted, prices(shared, states)));
  }

  private static double[][] prices(Plan plan, double[][] states) {
    double[][] out = new double[SIZE][states[0].length];
    plan.evaluator().states(Measure.PRICE, states, states[0].length, out);
    return out;
  }

  private static double[][] slice(double[][] rows, int from, int length) {
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, from, from + length))
        .toArray(double[][]::new);
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }
}
