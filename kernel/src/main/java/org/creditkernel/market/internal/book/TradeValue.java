package org.creditkernel.market.internal.book;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.creditkernel.market.internal.cds.Segment;
import org.creditkernel.market.internal.cds.SegmentLegs;
import org.creditkernel.market.internal.curves.RateExposure;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.simd.internal.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * The value of one trade at a time on its name's curve, per unit of notional, with its slopes in
 * the hazard rates, the recovery and the forward rates, all else held. One thread's; allocates
 * nothing.
 */
public final class TradeValue {
  private final NameCurves curves;
  private final @Nullable Contract[] trades;

  // By trade: the tenor at or after its maturity, or the last; and, for a standard CDS, its legs on
  // the segment that ends there.
  private final int[] tenors;
  private final @Nullable Segment[] endings;

  /** By pillar, the slope in its hazard rate of the legs that the trade does not share. */
  final double[] ownSlopes;

  private final double[] ownValues;

  // Of the trade in hand: the last pillar that it depends on, and the last up to which it shares
  // the
  // legs of the quoted contracts.
  int lastPillar;
  int lastShared;

  double ofProtection;
  double ofAnnuity;
  double recoverySlope;

  private double hazardScale;
  private double protection;
  private double annuity;
  private double value;

  /** The value of what a bond would recover at a default now. */
  private double recovered;

  /** Does all the work that depends on the discount curve. A matured trade is null. */
  public TradeValue(NameCurves curves, @Nullable Contract[] trades) {
    this.curves = curves;
    this.trades = trades;
    double[] times = Arrays.stream(curves.pillars).mapToDouble(pillar -> pillar.time).toArray();
    ownSlopes = new double[times.length];
    ownValues = new double[times.length];
    tenors = new int[trades.length];
    endings = new Segment[trades.length];
    Map<Double, Segment> byMaturity = new HashMap<>();
    for (int i = 0; i < trades.length; i++) {
      Contract trade = trades[i];
      if (trade != null) {
        tenors[i] = Steps.countBelow(times, times.length - 1, trade.schedule.maturity());
        curves.forwards.requireFactorsUpTo(trade.schedule.maturity());
        double start = curves.timeAt(tenors[i] - 1);
        endings[i] =
            trade.kind != Contract.Kind.STANDARD_CDS
                ? null
                : byMaturity.computeIfAbsent(
                    trade.schedule.maturity(),
                    end -> new Segment(trade.schedule, curves.forwards, start, end));
      }
    }
  }

  /** Takes up a trade that has not matured, and whose name has a curve. */
  public void load(int index) {
    Contract trade = Objects.requireNonNull(trades[index]);
    int name = trade.name;
    double loss = curves.loss[name];
    double recovery = trade.recovery > 0 ? trade.recovery : 1 - loss;
    lastPillar = curves.quotedFrom(tenors[index], name);
    lastShared = Pillar.TODAY;
    hazardScale = trade.kind == Contract.Kind.BOND_RECOVERING_MARKET ? 1 - recovery : 1;
    ofProtection =
        trade.kind.isCds() ? loss : trade.kind == Contract.Kind.BOND_RECOVERING_FACE ? recovery : 0;
    ofAnnuity = trade.kind == Contract.Kind.BOND_RECOVERING_TREASURY ? 1 - recovery : -trade.coupon;
    Segment ending = endings[index];
    double hazardsSlope = 0;
    if (ending != null) {
      loadStandard(trade, ending, tenors[index]);
    } else {
      hazardsSlope = loadOwn(trade, null);
    }
    value = ofProtection * protection + ofAnnuity * annuity;
    switch (trade.kind) {
      case STANDARD_CDS, FORWARD_CDS -> recoverySlope = -protection;
      case BOND_RECOVERING_FACE -> {
        recoverySlope = protection;
        recovered = recovery;
      }
      case BOND_RECOVERING_TREASURY -> {
        double riskless =
            curves.integrals.between(trade.schedule, 0, trade.schedule.maturity(), 0).annuity;
        recoverySlope = riskless - annuity;
        recovered = recovery * riskless;
        value += recovered;
      }
      case BOND_RECOVERING_MARKET -> {
        recoverySlope = -hazardsSlope;
        recovered = recovery * value;
      }
    }
  }

  private void loadStandard(Contract trade, Segment ending, int tenor) {
    int name = trade.name;
    Pillar last = curves.pillars[lastPillar];
    lastShared = last.previous[name];
    double h = last.hazard[name];
    SegmentLegs legs =
        lastShared == tenor - 1
            ? ending.legs(h, curves.integrals)
            : curves.integrals.between(
                trade.schedule, curves.timeAt(lastShared), trade.schedule.maturity(), h);
    double alive = curves.survivalAt(lastShared, name);
    protection = curves.protectionAt(lastShared, name) + alive * legs.protection;
    annuity = curves.annuityAt(lastShared, name) + alive * legs.annuity;
    ownValues[lastPillar] = alive * legs.value(ofProtection, -ofAnnuity);
    ownSlopes[lastPillar] = alive * legs.slope(ofProtection, -ofAnnuity);
  }

  /**
   * Integrates every segment that the trade does not share, and adds it to an exposure if there is
   * one. Returns the value's slope in the {@link #hazardScale}.
   */
  private double loadOwn(Contract trade, @Nullable RateExposure exposure) {
    int name = trade.name;
    protection = curves.protectionAt(lastShared, name);
    annuity = curves.annuityAt(lastShared, name);
    double start = curves.timeAt(lastShared);
    double alive = curves.survivalAt(lastShared, name);
    for (int k = lastShared + 1; k <= lastPillar; k++) {
      Pillar pillar = curves.pillars[k];
      if (pillar.previous[name] != Pillar.UNQUOTED) {
        double end = k == lastPillar ? trade.schedule.maturity() : pillar.time;
        double h = hazardScale * pillar.hazard[name];
        SegmentLegs legs =
            curves.integrals.between(
                trade.schedule, start, end, h, exposure, alive * ofProtection, alive * ofAnnuity);
        protection += alive * legs.protection;
        annuity += alive * legs.annuity;
        ownValues[k] = alive * legs.value(ofProtection, -ofAnnuity);
        ownSlopes[k] = alive * legs.slope(ofProtection, -ofAnnuity);
        alive *= Elementary.exp(h * (start - end));
        start = end;
      }
    }
    // A hazard rate also lowers all that comes after its segment, by the segment's length.
    double later = 0;
    double scaleSlope = 0;
    for (int k = lastPillar; k > lastShared; k = curves.pillars[k].previous[name]) {
      Pillar pillar = curves.pillars[k];
      double slope = ownSlopes[k] - later * (pillar.time - curves.timeAt(pillar.previous[name]));
      later += ownValues[k];
      ownSlopes[k] = hazardScale * slope;
      scaleSlope += pillar.hazard[name] * slope;
    }
    return scaleSlope;
  }

  /** The value of the legs after the shared ones, for a trade that shares any. */
  double unsharedValue() {
    return ownValues[lastPillar];
  }

  /** Adds the part of the trade in hand that it does not share. */
  void expose(Contract trade, RateExposure exposure) {
    loadOwn(trade, exposure);
    if (trade.kind == Contract.Kind.BOND_RECOVERING_TREASURY) {
      curves.integrals.between(
          trade.schedule, 0, trade.schedule.maturity(), 0, exposure, 0, 1 - ofAnnuity);
    }
  }

  /** Today's value, with the accrued premium or interest. */
  public double presentValue() {
    return value;
  }

  /** The value at settlement, without what has accrued. */
  public double cleanValue(Contract trade) {
    return value
            / (trade.kind.isCds()
                ? curves.settlementDiscount
                : curves.forwards.factor(trade.settlement))
        - trade.accrued;
  }

  /** The coupon at which the clean value would be 0, or NaN for a bond. */
  public double parSpread(Contract trade) {
    double clean = annuity - trade.schedule.rebate() * curves.settlementDiscount;
    return trade.kind.isCds() ? ofProtection * protection / clean : Double.NaN;
  }

  /** The gain from a default now, which ends a forward contract with no payment. */
  public double jumpToDefault(Contract trade) {
    return switch (trade.kind) {
      case STANDARD_CDS -> ofProtection - cleanValue(trade);
      case FORWARD_CDS -> -cleanValue(trade);
      default -> recovered - value;
    };
  }
}
