package org.creditkernel.reference.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Bond;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.market.StandardCds;
import org.creditkernel.pricing.Pricer;

/** A curve gives back the quotes that it was fitted to. */
final class Repricing {
  private static final double REPRICING = 1e-12;

  private Repricing() {}

  static void assertReprices(CdsQuotes quotes, DiscountCurve discount) {
    HazardCurve hazard = quotes.bootstrap(discount);
    for (StandardCds cds : quotes.contracts()) {
      assertEquals(cds.coupon(), IsdaModel.value(cds, discount, hazard).parSpread(), REPRICING);
    }
  }

  /**
   * Adds quotes one by one, so that a refusal can be checked on the curve before it. Returns how
   * many fit.
   */
  static int quotesThatFit(
      LocalDate today, List<String> labels, double[] spreads, DiscountCurve discount) {
    CdsQuotes.Builder quotes = CdsQuotes.builder(today, 0.4);
    HazardCurve shorter = null;
    for (int k = 0; k < spreads.length; k++) {
      Period tenor = Period.parse("P" + labels.get(k));
      CdsQuotes soFar = quotes.parSpread(tenor, spreads[k]).build();
      StandardCds cds = StandardCds.of(today, tenor, spreads[k], 0.4);
      if (shorter != null && IsdaModel.value(cds, discount, thenSafe(shorter)).price() > 0) {
        Exception refusal =
            assertThrows(IllegalArgumentException.class, () -> soFar.bootstrap(discount));
        assertTrue(
            String.valueOf(refusal.getMessage()).startsWith("the " + labels.get(k) + " quote"));
        return k;
      }
      assertReprices(soFar, discount);
      shorter = soFar.bootstrap(discount);
    }
    return spreads.length;
  }

  static void assertPar(double[] years, double[] yields) {
    CurveModel model = CurveModel.of(DiscountCurve.ofParYields(years, yields), HazardCurve.flat(0));
    for (int k = 0; k < years.length; k++) {
      assertEquals(1, Pricer.price(model, Bond.treasury(years[k]).withCoupon(yields[k])), 1e-14);
    }
  }

  /** Returns the curve with no default after its last pillar. */
  private static HazardCurve thenSafe(HazardCurve curve) {
    int size = curve.times().length;
    double[] times = Arrays.copyOf(curve.times(), size + 1);
    times[size] = 100;
    return HazardCurve.of(times, Arrays.copyOf(curve.hazardRates(), size + 1));
  }
}
