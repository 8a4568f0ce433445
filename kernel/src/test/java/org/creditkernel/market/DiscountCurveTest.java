package org.creditkernel.market;

import static org.creditkernel.market.Markets.TODAY;
import static org.creditkernel.market.Markets.assertRefused;
import static org.creditkernel.market.Markets.day;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Period;
import org.creditkernel.market.internal.dates.Dates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscountCurveTest {
  @Test
  void passesThroughZeroRatesWithConstantForwardsBetween() {
    DiscountCurve curve =
        DiscountCurve.ofZeroRates(new double[] {1, 3}, new double[] {-0.01, 0.02});
    assertEquals(Math.exp(0.01), curve.discountFactor(1), 1e-15);
    assertEquals(0.02, curve.zeroRate(3), 1e-17);
    assertEquals(-0.01, curve.zeroRate(0));
    assertEquals(Math.exp(-0.025), curve.discountFactor(2), 1e-15);
    assertEquals(0.035, curve.forwardRate(50), 1e-17);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.008, 0, 0.05, 0.6})
  void flatParYieldsCompoundTwiceYearly(double rate) {
    DiscountCurve curve =
        DiscountCurve.ofParYields(new double[] {0.5, 2, 10}, new double[] {rate, rate, rate});
    assertEquals(Math.pow(1 + rate / 2, -14), curve.discountFactor(7), 1e-14);
  }

  /** Spot is Tuesday 2024-06-18, and the swap's second anniversary is a Thursday. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.006, 0.045})
  void repricesDepositsAndSwapsInAnyOrder(double rate) {
    DiscountCurve curve =
        RateQuotes.builder(RateConventions.EUR)
            .swap(Period.ofYears(2), rate + 0.002)
            .deposit(Period.ofMonths(6), rate)
            .build()
            .bootstrap(TODAY);
    double spot = at(curve, "2024-06-18");
    assertEquals(spot, at(curve, "2024-12-18") * (1 + rate * 183 / 360), 1e-15);
    double annuity = at(curve, "2025-06-18") + at(curve, "2026-06-18");
    assertEquals(rate + 0.002, (spot - at(curve, "2026-06-18")) / annuity, 1e-15);
    assertTrue(rate > 0 ? spot < 1 : spot > 1);
  }

  private static double at(DiscountCurve curve, String date) {
    return curve.discountFactor(Dates.time(TODAY, day(date)));
  }

  @Test
  void refusesBadQuotes() {
    assertRefused("0.05 for 5%", () -> DiscountCurve.flat(5));
    assertRefused("NaN", () -> DiscountCurve.flat(Double.NaN));
    assertRefused("must rise", () -> DiscountCurve.ofZeroRates(new double[] {2, 1}, new double[2]));
    assertRefused("1 to 2000", () -> DiscountCurve.ofZeroRates(new double[0], new double[0]));
    assertRefused(
        "par yield 0.9 at 30.0",
        () -> DiscountCurve.ofParYields(new double[] {10, 30}, new double[] {0.01, 0.9}));
    assertRefused(
        "same tenor",
        () ->
            RateQuotes.builder(RateConventions.USD)
                .deposit(Period.ofMonths(12), 0.01)
                .swap(Period.ofYears(1), 0.01));
  }
}
