package org.creditkernel.market.internal.book;

import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.market.internal.cds.PremiumSchedule;

/**
 * One trade, with its dates resolved. Per unit of notional, it is worth a weight times its
 * protection leg less its coupon times its annuity; a bond's payments are an annuity that is
 * received. Immutable.
 */
public final class Contract {
  /** How a trade's value follows from its legs. */
  public enum Kind {
    /** Shares its legs with the quoted contracts, up to the segment in which it matures. */
    STANDARD_CDS,
    FORWARD_CDS,
    BOND_RECOVERING_FACE,
    BOND_RECOVERING_TREASURY,
    BOND_RECOVERING_MARKET;

    boolean isCds() {
      return this == STANDARD_CDS || this == FORWARD_CDS;
    }
  }

  final Kind kind;
  final PremiumSchedule schedule;
  public final int name;
  public final double notional;
  final double coupon;

  /** A bond's own recovery, or 0 for its name's. */
  final double recovery;

  /** The time at which the price is paid. */
  final double settlement;

  /** What a clean price leaves out, from the holder's side. */
  final double accrued;

  private Contract(
      Kind kind,
      PremiumSchedule schedule,
      int name,
      double notional,
      double coupon,
      double recovery,
      double settlement,
      double accrued) {
    this.kind = kind;
    this.schedule = schedule;
    this.name = name;
    this.notional = notional;
    this.coupon = coupon;
    this.recovery = recovery;
    this.settlement = settlement;
    this.accrued = accrued;
  }

  public static Contract cds(
      Kind kind,
      PremiumSchedule schedule,
      int name,
      double notional,
      double coupon,
      double settlement) {
    return new Contract(
        kind, schedule, name, notional, coupon, 0, settlement, -coupon * schedule.rebate());
  }

  public static Contract bond(
      RecoveryOf recoveryOf,
      List<Claim.Payment> promised,
      int name,
      double face,
      double recovery,
      double settlement,
      double accrued) {
    Kind kind =
        switch (recoveryOf) {
          case FACE -> Kind.BOND_RECOVERING_FACE;
          case TREASURY -> Kind.BOND_RECOVERING_TREASURY;
          case MARKET -> Kind.BOND_RECOVERING_MARKET;
        };
    return new Contract(
        kind, PremiumSchedule.of(promised, false), name, face, -1, recovery, settlement, accrued);
  }
}
