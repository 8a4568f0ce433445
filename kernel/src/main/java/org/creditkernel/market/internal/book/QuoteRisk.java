package org.creditkernel.market.internal.book;

import java.util.Objects;
import org.creditkernel.market.internal.cds.LegIntegrals;
import org.creditkernel.market.internal.curves.QuoteJacobian;
import org.creditkernel.market.internal.curves.RateExposure;
import org.jspecify.annotations.Nullable;

/**
 * Carries a trade's slopes in the hazard rates back through the bootstrap, to the quotes.
 *
 * <p>The curve solves G_k = loss·protection_k − coupon_k·annuity_k − price_k = 0 for each quote k,
 * and G_k depends on no hazard rate past its own. So there are multipliers λ_k, found by
 * back-substitution, for which V + Σ λ_k·G_k has no slope in any hazard rate; its slope in anything
 * else, with the hazard rates held, is then V's with the quotes held. All contracts have the same
 * legs on the segments that they outlast, so the triangle's rows need not be formed: two running
 * weights and one running value stand for them. One thread's; allocates nothing.
 */
public final class QuoteRisk {
  private final NameCurves curves;
  private final TradeValue trade;
  private final RateExposure exposure;

  // By pillar: λ, and the weights that V + Σ λ·G puts on the legs of contracts that outlast it.
  private final double[] multipliers;
  private final double[] ofProtection;
  private final double[] ofAnnuity;

  public QuoteRisk(NameCurves curves, TradeValue trade) {
    this.curves = curves;
    this.trade = trade;
    exposure = new RateExposure(curves.forwards);
    multipliers = new double[curves.pillars.length];
    ofProtection = new double[multipliers.length];
    ofAnnuity = new double[multipliers.length];
  }

  /** Finds the multipliers of the trade in hand. */
  private void substitute(int name) {
    double loss = curves.loss[name];
    double onProtection = 0;
    double onAnnuity = 0;
    double later = 0;
    for (int k = trade.lastPillar; k >= 0; k = curves.pillars[k].previous[name]) {
      Pillar pillar = curves.pillars[k];
      if (k == trade.lastShared) {
        onProtection += trade.ofProtection;
        onAnnuity += trade.ofAnnuity;
        later += trade.unsharedValue();
      }
      double coupon = pillar.coupon[name];
      double slope =
          (k > trade.lastShared ? trade.ownSlopes[k] : 0)
              + onProtection * pillar.protectionSlope[name]
              + onAnnuity * pillar.annuitySlope[name]
              - later * (pillar.time - curves.timeAt(pillar.previous[name]));
      double diagonal =
          loss * pillar.protectionSlope[name] - coupon * pillar.quotedAnnuitySlope[name];
      // Once survival has underflowed, neither the quote nor the trade depends on the rate.
      double multiplier = diagonal == 0 ? 0 : -slope / diagonal;
      multipliers[k] = multiplier;
      ofProtection[k] = onProtection;
      ofAnnuity[k] = onAnnuity;
      onProtection += multiplier * loss;
      later +=
          onProtection * pillar.protection[name]
              + onAnnuity * pillar.annuity[name]
              - multiplier * coupon * pillar.quotedAnnuity[name];
      onAnnuity -= multiplier * coupon;
    }
  }

  /** Sets the slopes in the name's spreads by tenor, times a scale, and returns their sum. */
  public double bySpread(int name, double scale, double[] slopes) {
    substitute(name);
    double sum = 0;
    for (int k = 0; k < multipliers.length; k++) {
      Pillar pillar = curves.pillars[k];
      int previous = pillar.previous[name];
      double slope = 0;
      if (k <= trade.lastPillar && previous != Pillar.UNQUOTED) {
        FlatQuotes flat = pillar.flat;
        double annuity =
            flat == null || pillar.quoting.isParSpread(name)
                ? curves.annuityAt(previous, name)
                    + pillar.quotedAnnuity[name]
                    - curves.refund(pillar)
                : flat.ratio[name] * flat.annuity[name];
        slope -= scale * multipliers[k] * annuity;
      }
      slopes[k] = slope;
      sum += slope;
    }
    return sum;
  }

  /** Returns the slope in the recovery, with the quotes held. */
  public double byRecovery(int name) {
    substitute(name);
    double slope = trade.recoverySlope;
    for (int k = trade.lastPillar; k >= 0; k = curves.pillars[k].previous[name]) {
      Pillar pillar = curves.pillars[k];
      FlatQuotes flat = quotedSpreads(pillar, name);
      double ofPrice = flat == null ? 0 : (1 - flat.ratio[name]) * flat.protection[name];
      slope -= multipliers[k] * (pillar.protectionSoFar[name] - ofPrice);
    }
    return slope;
  }

  /** Sets the slopes in the discount curve's quotes, times a scale, and returns their sum. */
  public double byRate(Contract contract, QuoteJacobian jacobian, double scale, double[] slopes) {
    int name = contract.name;
    substitute(name);
    double loss = curves.loss[name];
    LegIntegrals integrals = curves.integrals;
    // What is paid at settlement: the refunds of accrued premium, and the upfronts that are quoted.
    double settled = 0;
    for (int k = trade.lastPillar; k >= 0; k = curves.pillars[k].previous[name]) {
      Pillar pillar = curves.pillars[k];
      double start = curves.timeAt(pillar.previous[name]);
      double alive = curves.survivalAt(pillar.previous[name], name);
      double h = pillar.hazard[name];
      double multiplier = multipliers[k];
      double coupon = pillar.coupon[name];
      if (k < trade.lastPillar) {
        integrals.between(
            curves.longest,
            start,
            pillar.time,
            h,
            exposure,
            alive * ofProtection[k],
            alive * ofAnnuity[k]);
      }
      integrals.between(
          pillar.schedule,
          start,
          pillar.time,
          h,
          exposure,
          alive * multiplier * loss,
          -alive * multiplier * coupon);
      settled += multiplier * coupon * curves.refund(pillar);
      FlatQuotes flat = quotedSpreads(pillar, name);
      if (flat != null) {
        double ratio = flat.ratio[name];
        double onAnnuity = multiplier * (coupon - ratio * flat.spread[name]);
        integrals.between(
            pillar.schedule,
            0,
            pillar.time,
            flat.hazard[name],
            exposure,
            multiplier * (ratio - 1) * loss,
            onAnnuity);
        settled -= onAnnuity * curves.refund(pillar);
      } else if (pillar.quoting.upfronts()[name]) {
        settled -= multiplier * Objects.requireNonNull(pillar.flat).price[name];
      }
    }
    exposure.add(curves.settlement, settled);
    trade.expose(contract, exposure);
    jacobian.takeSlopes(exposure, slopes);
    double sum = 0;
    for (int quote = 0; quote < slopes.length; quote++) {
      slopes[quote] = scale * slopes[quote] + 0.0;
      sum += slopes[quote];
    }
    return sum;
  }

  /** Returns the tenor's conversions if the name's quote there is a quoted spread. */
  private static @Nullable FlatQuotes quotedSpreads(Pillar pillar, int name) {
    return pillar.quoting.isParSpread(name) || pillar.quoting.upfronts()[name] ? null : pillar.flat;
  }
}
