package org.creditkernel.reference.market;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.StandardCds;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.junit.jupiter.api.Test;

class ScenarioAllocationTest {
  private static final int SCENARIOS = 40;

  /** Vectors are objects until the optimising compiler has been through the loops. */
  private static final int MOST_ROUNDS = 200_000;

  @Test
  void curveScenariosAllocateNothingOnceCompiled() {
    LocalDate today = LocalDate.of(2024, 6, 14);
    double[] pillars = {1, 3, 10};
    CurveModel model =
        CurveModel.of(
            DiscountCurve.ofZeroRates(pillars, new double[] {0.05, 0.045, 0.04}),
            HazardCurve.of(pillars, new double[] {0.01, 0.02, 0.03}));
    Evaluator evaluator =
        Plan.of(
                model,
                StandardCds.of(today, Period.ofYears(5), 0.01, 0.4),
                FixedRateBond.builder(today, today.plusYears(7), 0.05).build())
            .evaluator();
    double[][] states = new double[model.state().length][SCENARIOS];
    for (double[] rates : states) {
      Arrays.setAll(rates, i -> 0.001 * i);
    }
    double[][] prices = new double[2][SCENARIOS];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = -1;
    for (int round = 0; round < MOST_ROUNDS && allocated != 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      evaluator.states(Measure.PRICE, states, SCENARIOS, prices);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertEquals(0, allocated);
  }
}
