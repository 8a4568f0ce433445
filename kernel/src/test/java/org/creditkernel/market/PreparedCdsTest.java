package org.creditkernel.market;

import static org.creditkernel.market.Markets.CDS;
import static org.creditkernel.market.Markets.DISCOUNT;
import static org.creditkernel.market.Markets.HAZARD;
import static org.creditkernel.market.Markets.TODAY;
import static org.creditkernel.market.Markets.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PreparedCdsTest {
  @Test
  void thePolynomialsMatchTheClosedForm() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      LocalDate today = TODAY.plusDays(random.nextInt(2000));
      StandardCds cds =
          StandardCds.of(
              today, today.plusDays(random.nextInt(1, 4000)), 0.05, random.nextDouble(0.8));
      DiscountCurve discount =
          i % 10 == 0
              ? DiscountCurve.ofForwardRates(new double[] {1, 2}, new double[] {3, 0.1})
              : DISCOUNT;
      PreparedCds prepared = PreparedCds.of(cds, discount, HAZARD.times());
      double[] hazards = random.doubles(4, -9, 0).map(Math::exp).toArray();
      assertEquals(
          IsdaModel.value(cds, discount, HazardCurve.of(HAZARD.times(), hazards)).price(),
          prepared.price(hazards),
          4e-15);
      double spread = hazards[0] / 5;
      double upfront = IsdaModel.value(cds, discount, spread).cleanUpfront();
      assertEquals(upfront, prepared.cleanUpfront(spread), 1e-14);
      assertEquals(spread, prepared.quotedSpread(upfront), 1e-13);
    }
  }

  @Test
  void badQuotesAreRefusedAsByTheModel() {
    PreparedCds prepared = PreparedCds.of(CDS, DISCOUNT);
    assertRefused("quoted spread must be", () -> prepared.cleanUpfront(-0.01));
    assertRefused("quoted spread must be", () -> prepared.cleanUpfront(Double.NaN));
    assertRefused("no positive hazard rate", () -> prepared.quotedSpread(0.9));
    assertRefused("hazard rate must be", () -> prepared.price(new double[] {-1}));
    assertRefused("number of hazard rates", () -> prepared.price(new double[2]));
  }
}
