package org.creditkernel.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method's error estimate beside its true error, also where it would not be chosen. */
class KummerMethodsTest {
  private final Random random = new Random(11);
  private final Parameter a = new Parameter();
  private final Parameter b = new Parameter();

  private interface Method {
    void evaluate(double z, Estimate out);
  }

  @Test
  void theSeriesKnowsItsError() {
    PowerSeries series = new PowerSeries();
    assertHonest(z -> true, (z, out) -> series.evaluate(a, b, z, 0x1p-58, out));
  }

  @Test
  void theBlockOfSeriesKnowsItsError() {
    SeriesBlock block = new SeriesBlock();
    assertHonest(
        z -> true,
        (z, out) -> {
          block.add(a, b, z);
          block.sumAll();
          block.read(0, out);
        });
  }

  @Test
  void theDescentKnowsItsErrorOnUnstableRoutesToo() {
    Descent descent = new Descent();
    assertHonest(z -> a.whole < 0 && z > 0, (z, out) -> descent.evaluate(a, b, z, 0x1p-68, out));
  }

  @Test
  void theConnectionKnowsItsError() {
    Connection connection = new Connection();
    assertHonest(
        z -> Connection.suits(a, b, z) && z > 0.1,
        (z, out) -> connection.evaluate(a, b, z, 0x1p-68, out));
  }

  @Test
  void theAsymptoticExpansionKnowsItsError() {
    Asymptotic asymptotic = new Asymptotic();
    assertHonest(
        z -> Asymptotic.suits(a, b, z), (z, out) -> asymptotic.evaluate(a, b, z, 0, 0x1p-68, out));
  }

  @Test
  void laplacesMethodKnowsItsError() {
    Laplace laplace = new Laplace();
    assertHonest(
        z -> Laplace.suits(a.value(), b.value(), -z), (z, out) -> laplace.evaluate(a, b, -z, out));
  }

  @ParameterizedTest
  @CsvSource({"10, 50", "100, 300", "3000, 3000"})
  void commonRegionsNeverReachTheWideTier(double parameters, double argument) {
    Dispatcher dispatcher = new Dispatcher();
    for (int i = 0; i < 3000; i++) {
      dispatcher.set(within(parameters), within(parameters));
      assertTrue(dispatcher.evaluate(within(argument)));
      assertNotEquals(Dispatcher.Method.WIDE, dispatcher.method);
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
  void hardPointsNeedNoWideTier(double aValue, double bValue, double z) {
    Dispatcher dispatcher = new Dispatcher();
    dispatcher.set(aValue, bValue);
    assertTrue(dispatcher.evaluate(z));
    assertNotEquals(Dispatcher.Method.WIDE, dispatcher.method);
    a.set(aValue);
    b.set(bValue);
    assertTrue(trueError(dispatcher.result, z) < Estimate.GOAL);
  }

  /** Next to zeros, where the coherent rounding of a long recurrence is all that is left. */
  @ParameterizedTest
  @CsvSource({
    "-307.1133338057823, 806.5156733519038, 277.82883031730574",
    "-651.2978966715108, 636.3436909029444, 170.90432836085398"
  })
  void aLongDescentKnowsItsError(double aValue, double bValue, double z) {
    Estimate estimate = new Estimate();
    new Descent().evaluate(a.set(aValue), b.set(bValue), z, 0x1p-104, estimate);
    double claimed = estimate.error;
    assertEquals(0, trueError(estimate, z), 2 * claimed);
  }

  private void assertHonest(Predicate<Double> suits, Method method) {
    Estimate estimate = new Estimate();
    int accepted = 0;
    for (int tried = 0; tried < 100; ) {
      a.set(random.nextBoolean() ? within(8) : within(400));
      b.set(within(200));
      double z = within(30) * within(30);
      if (suits.test(z)) {
        tried++;
        method.evaluate(z, estimate);
        double claimed = estimate.error;
        if (claimed < 1e-3) {
          String where = a.value() + ", " + b.value() + ", " + z;
          assertEquals(0, trueError(estimate, z), 2 * claimed + 0x1p-62, where);
        }
        accepted += claimed <= Estimate.GOAL ? 1 : 0;
      }
    }
    assertTrue(accepted > 40, "only " + accepted + " were good enough");
  }

  private double trueError(Estimate estimate, double z) {
    Estimate wide = new Estimate();
    new Wide(a, b, z).evaluate(wide);
    assertTrue(wide.error <= 0x1p-64);
    estimate.absorbScale();
    estimate.value.divide(wide.value);
    estimate.value.add(-1, 0, 0);
    return Math.abs(estimate.value.toDouble());
  }

  private double within(double size) {
    return size * (2 * random.nextDouble() - 1);
  }
}
