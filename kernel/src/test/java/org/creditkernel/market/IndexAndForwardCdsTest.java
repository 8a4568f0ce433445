package org.creditkernel.market;

import static org.creditkernel.market.Markets.CDS;
import static org.creditkernel.market.Markets.DISCOUNT;
import static org.creditkernel.market.Markets.HAZARD;
import static org.creditkernel.market.Markets.assertRefused;
import static org.creditkernel.market.Markets.day;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;

class IndexAndForwardCdsTest {
  private static final IndexCds INDEX = new IndexCds(CDS, 0.96);

  private static IndexCds.Constituent flat(double spread, double weight) {
    return new IndexCds.Constituent(IsdaModel.flatHazard(CDS, DISCOUNT, spread), 0.4, weight);
  }

  @Test
  void anIndexIsOneNameOnItsRemainingNotional() {
    CdsValue single = IsdaModel.value(CDS, DISCOUNT, 0.006);
    IndexCds.Level level = INDEX.atSpread(DISCOUNT, 0.006);
    assertEquals(0.96 * single.cashSettlement(), level.cashSettlement(), 1e-16);
    assertEquals(1 - single.cleanUpfront(), level.price());
    assertEquals(0.006, INDEX.atPrice(DISCOUNT, level.price()).quotedSpread(), 1e-14);
    assertRefused("1.0725 for 107.25", () -> INDEX.atPrice(DISCOUNT, 107.25));
    assertRefused("index factor", () -> new IndexCds(CDS, 96));
  }

  @Test
  void theIntrinsicSpreadWeighsNamesByTheirAnnuities() {
    IndexCds.Level intrinsic = INDEX.intrinsic(DISCOUNT, List.of(flat(0.005, 3), flat(0.08, 1)));
    double tight = IsdaModel.value(CDS, DISCOUNT, 0.005).cleanUpfront();
    double wide = IsdaModel.value(CDS, DISCOUNT, 0.08).cleanUpfront();
    assertEquals(0.96 * (0.75 * tight + 0.25 * wide), intrinsic.cleanUpfront(), 1e-15);
    assertTrue(intrinsic.quotedSpread() < 0.75 * 0.005 + 0.25 * 0.08);
    IndexCds.Level alike = INDEX.intrinsic(DISCOUNT, List.of(flat(0.02, 1), flat(0.02, 5)));
    assertEquals(0.001, INDEX.atSpread(DISCOUNT, 0.021).basisTo(alike), 1e-14);
  }

  @Test
  void aForwardFromACouponDateIsALongContractLessAShortOne() {
    // The short contract's last day is 19 December, and it pays its last premium a day early.
    ForwardCds forward = new ForwardCds(CDS, day("2024-12-20"));
    StandardCds shorter = StandardCds.of(CDS.tradeDate(), day("2024-12-19"), 0.01, 0.4);
    DiscountCurve free = DiscountCurve.flat(0);
    double difference =
        IsdaModel.value(CDS, free, HAZARD).price() - IsdaModel.value(shorter, free, HAZARD).price();
    assertEquals(difference, forward.price(free, HAZARD), 1e-15);
  }

  @Test
  void aForwardPricesAlikeInAPlanAndAtParIsWorthNothing() {
    ForwardCds forward = new ForwardCds(CDS, day("2026-02-11"));
    assertEquals(
        forward.price(DISCOUNT, HAZARD),
        Pricer.price(CurveModel.of(DISCOUNT, HAZARD), forward),
        1e-9);
    StandardCds atPar = CDS.withCoupon(forward.parSpread(DISCOUNT, HAZARD));
    assertEquals(0, new ForwardCds(atPar, forward.start()).price(DISCOUNT, HAZARD), 1e-16);
    assertRefused("after the step-in date", () -> new ForwardCds(CDS, CDS.stepInDate()));
    assertRefused("no later than the maturity", () -> new ForwardCds(CDS, day("2040-01-01")));
  }
}
