package org.creditkernel.market.internal.book;

import org.creditkernel.market.internal.cds.HazardSearch;
import org.creditkernel.market.internal.cds.Segment;
import org.creditkernel.market.internal.cds.SegmentLegs;
import org.creditkernel.market.internal.curves.Steps;

/**
 * The quotes of one tenor that go with a coupon. A quoted spread σ stands for the price π that the
 * contract has on the flat hazard curve of which σ is the par spread. With ρ the ratio of the
 * slopes in that hazard rate of the contract at its coupon c and at σ, holding σ turns a change in
 * the legs into dπ = (1 − ρ)·d(loss·protection) − (c − ρ·σ)·d(annuity), and ∂π/∂σ = ρ·annuity. One
 * thread's.
 */
final class FlatQuotes {
  // By name, on the flat curve: its rate, σ, ρ, π, the protection leg and the clean annuity.
  final double[] hazard;
  final double[] spread;
  final double[] ratio;
  final double[] price;
  final double[] protection;
  final double[] annuity;

  private final Quoting quoting;
  private final Segment life;
  private final HazardSearch search;
  private final double settlementDiscount;
  private final double refund;

  FlatQuotes(Quoting quoting, Steps forwards, HazardSearch search, double settlementDiscount) {
    this.quoting = quoting;
    this.search = search;
    this.settlementDiscount = settlementDiscount;
    life = new Segment(quoting.schedule(), forwards, 0, quoting.schedule().maturity());
    refund = quoting.schedule().rebate() * settlementDiscount;
    int names = quoting.coupons().length;
    hazard = new double[names];
    spread = new double[names];
    ratio = new double[names];
    price = new double[names];
    protection = new double[names];
    annuity = new double[names];
  }

  /** Converts a name's quote. Its {@link #hazard} is not finite if no flat curve matches. */
  void convert(int name, double quote, double loss) {
    boolean upfront = quoting.upfronts()[name];
    double coupon = quoting.coupons()[name];
    double running = upfront ? coupon : quote;
    double paid = (upfront ? quote * settlementDiscount : 0) - running * refund;
    double h = life.solve(-paid, loss, -running);
    if (!life.reaches(h)) {
      h = search.solve(quoting.schedule(), 0, 1, loss, running, 0, paid);
    }
    hazard[name] = h;
    if (Double.isFinite(h)) {
      SegmentLegs legs = life.legs(h, search.integrals());
      protection[name] = legs.protection;
      annuity[name] = legs.annuity - refund;
      spread[name] = upfront ? loss * legs.protection / annuity[name] : quote;
      ratio[name] = legs.slope(loss, coupon) / legs.slope(loss, spread[name]);
      price[name] = upfront ? quote * settlementDiscount : (quote - coupon) * annuity[name];
    }
  }
}
