package org.creditkernel.reference.strata;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.pricer.bond.DiscountingFixedCouponBondProductPricer;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.FixedCouponBond;
import com.opengamma.strata.product.bond.FixedCouponBondYieldConvention;
import com.opengamma.strata.product.bond.ResolvedFixedCouponBond;
import java.time.LocalDate;

/** A half-yearly bond on ACT/ACT ICMA in Strata, resolved once, with US street yields. */
public final class StrataBond {
  private static final DiscountingFixedCouponBondProductPricer PRICER =
      DiscountingFixedCouponBondProductPricer.DEFAULT;

  private final ResolvedFixedCouponBond bond;
  private final LocalDate settlement;

  /** Takes a bond that was issued whole years before its maturity, and before settlement. */
  public StrataBond(LocalDate settlement, LocalDate maturity, double coupon) {
    this.settlement = settlement;
    LocalDate issue = maturity.withYear(settlement.getYear() - 1);
    bond =
        FixedCouponBond.builder()
            .securityId(SecurityId.of("desk", "bond"))
            .legalEntityId(LegalEntityId.of("desk", "name"))
            .currency(Currency.USD)
            .notional(1)
            .fixedRate(coupon)
            .dayCount(DayCounts.ACT_ACT_ICMA)
            .accrualSchedule(
                PeriodicSchedule.of(
                    issue,
                    maturity,
                    Frequency.P6M,
                    BusinessDayAdjustment.NONE,
                    StubConvention.NONE,
                    false))
            .yieldConvention(FixedCouponBondYieldConvention.US_STREET)
            .settlementDateOffset(DaysAdjustment.NONE)
            .build()
            .resolve(ReferenceData.standard());
  }

  /** Returns the dirty price. */
  public double dirtyPrice(double quotedYield) {
    return PRICER.dirtyPriceFromYield(bond, settlement, quotedYield);
  }

  /** Returns the modified duration. */
  public double duration(double quotedYield) {
    return PRICER.modifiedDurationFromYield(bond, settlement, quotedYield);
  }

  /** Returns the convexity. */
  public double convexity(double quotedYield) {
    return PRICER.convexityFromYield(bond, settlement, quotedYield);
  }
}
