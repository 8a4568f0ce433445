package org.creditkernel.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method's error estimate beside its true error, also where it would not be chosen. */
class KummerMethodsTest {
  private final Random random = new Random(11);
  private final Solver solver = new Solver();

  @Test
  void theSeriesKnowsItsError() {
    assertHonest(Method.SERIES, x -> true);
  }

  @Test
  void theBlockOfSeriesKnowsItsError() {
    SeriesBlock block = new SeriesBlock();
    assertHonest(
        x -> true,
        x -> {
          block.add(x.a, x.b, x.z, PowerSeries.FOR_A_RESULT);
          block.sumAll();
          return block.read(0, new Approximation());
        });
  }

  @Test
  void theDescentKnowsItsErrorOnUnstableRoutesToo() {
    assertHonest(Method.DESCENT, x -> x.a.whole < 0 && x.z > 0);
  }

  @Test
  void theConnectionKnowsItsError() {
    assertHonest(Method.CONNECTION, x -> Connection.suits(x) && x.z > 0.1);
  }

  @Test
  void theAsymptoticExpansionKnowsItsError() {
    assertHonest(Method.ASYMPTOTIC, Asymptotic::suits);
  }

  @Test
  void watsonsSeriesKnowsItsError() {
    assertHonest(Method.WATSON, Watson::suits);
  }

  @ParameterizedTest
  @CsvSource({"10, 50", "100, 300", "3000, 3000"})
  void commonRegionsNeverReachTheWideTier(double parameters, double argument) {
    for (int i = 0; i < 3000; i++) {
      Approximation m =
          solver.m(within(parameters), within(parameters), within(argument), Demand.CHEAP);
      assertTrue(Demand.CHEAP.isMet(m, Approximation.GOAL));
    }
  }

  /** Long tails near z = b, and polynomials whose own series and recurrence both fail. */
  @ParameterizedTest
  @CsvSource({
    "1, 1000000.5, 1001000.5",
    "-0.11642251994356818, 78154.73558958313, 78470.28311459311",
    "-8202, -1455.5, -13.44",
    "-1280, -6064.25, -5620",
    "-1280, -6064, -5620"
  })
  void hardPointsNeedNoWideTier(double a, double b, double z) {
    Approximation m = solver.m(a, b, z, Demand.CHEAP);
    assertFalse(m.hasFailed());
    assertTrue(Demand.CHEAP.isMet(m, Approximation.GOAL));
    assertTrue(trueError(m, new Arguments().set(a, b, z)) < Approximation.GOAL);
  }

  /** Next to zeros, where the coherent rounding of a long recurrence is all that is left. */
  @ParameterizedTest
  @CsvSource({
    "-307.1133338057823, 806.5156733519038, 277.82883031730574",
    "-651.2978966715108, 636.3436909029444, 170.90432836085398"
  })
  void aLongDescentKnowsItsError(double a, double b, double z) {
    Arguments x = new Arguments().set(a, b, z);
    Approximation m = solver.run(Method.DESCENT, x, Twofold.ROUNDOFF);
    double claimed = m.error;
    assertEquals(0, trueError(m, x), 2 * claimed);
  }

  private void assertHonest(Method method, Predicate<Arguments> suits) {
    assertHonest(suits, x -> solver.run(method, x, PowerSeries.FOR_A_PART));
  }

  private void assertHonest(Predicate<Arguments> suits, Function<Arguments, Approximation> method) {
    int accepted = 0;
    for (int tried = 0; tried < 100; ) {
      double a = random.nextBoolean() ? within(8) : within(400);
      Arguments x = new Arguments().set(a, within(200), within(30) * within(30));
      if (suits.test(x)) {
        tried++;
        Approximation m = method.apply(x);
        double claimed = m.error;
        if (claimed < 1e-3) {
          String where = a + ", " + x.b.value() + ", " + x.z;
          assertEquals(0, trueError(m, x), 2 * claimed + 0x1p-62, where);
        }
        accepted += claimed <= Approximation.GOAL ? 1 : 0;
      }
    }
    assertTrue(accepted > 40, "only " + accepted + " were good enough");
  }

  private static double trueError(Approximation m, Arguments x) {
    Approximation wide = new Wide(x).m(new Approximation());
    assertTrue(wide.error <= 0x1p-64);
    Twofold ratio = m.absorbScale().value;
    ratio.divide(wide.value);
    ratio.add(-1, 0, 0);
    return Math.abs(ratio.toDouble());
  }

  private double within(double size) {
    return size * (2 * random.nextDouble() - 1);
  }
}
