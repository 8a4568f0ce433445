package org.creditkernel.reference.strata;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.StandardId;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.date.Tenor;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.tuple.Pair;
import com.opengamma.strata.market.curve.CurveName;
import com.opengamma.strata.market.curve.NodalCurve;
import com.opengamma.strata.market.sensitivity.PointSensitivities;
import com.opengamma.strata.pricer.common.PriceType;
import com.opengamma.strata.pricer.credit.CdsMarketQuoteConverter;
import com.opengamma.strata.pricer.credit.ConstantRecoveryRates;
import com.opengamma.strata.pricer.credit.CreditRatesProvider;
import com.opengamma.strata.pricer.credit.FastCreditCurveCalibrator;
import com.opengamma.strata.pricer.credit.ImmutableCreditRatesProvider;
import com.opengamma.strata.pricer.credit.IsdaCdsProductPricer;
import com.opengamma.strata.pricer.credit.IsdaCreditDiscountFactors;
import com.opengamma.strata.pricer.credit.LegalEntitySurvivalProbabilities;
import com.opengamma.strata.product.TradeInfo;
import com.opengamma.strata.product.common.BuySell;
import com.opengamma.strata.product.credit.Cds;
import com.opengamma.strata.product.credit.CdsQuote;
import com.opengamma.strata.product.credit.CdsTrade;
import com.opengamma.strata.product.credit.ResolvedCds;
import com.opengamma.strata.product.credit.ResolvedCdsTrade;
import com.opengamma.strata.product.credit.type.CdsConvention;
import com.opengamma.strata.product.credit.type.CdsQuoteConvention;
import com.opengamma.strata.product.credit.type.ImmutableCdsConvention;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A day's jobs in Strata, each done in the fastest way that its public API offers: contracts are
 * resolved once, curves come from its fast calibrator, and CS01 from its analytic sensitivities
 * with no second calibration. Amounts are per unit of notional, for the protection buyer.
 */
public final class StrataDesk {
  private static final ReferenceData DATA = ReferenceData.standard();
  private static final StandardId NAME = StandardId.of("desk", "name");
  private static final CurveName HAZARD = CurveName.of("hazard");
  private static final IsdaCdsProductPricer PRICER = IsdaCdsProductPricer.DEFAULT;
  private static final CdsConvention STANDARD =
      ImmutableCdsConvention.of(
          "weekends",
          Currency.USD,
          DayCounts.ACT_360,
          Frequency.P3M,
          BusinessDayAdjustment.of(BusinessDayConventions.FOLLOWING, HolidayCalendarIds.SAT_SUN),
          DaysAdjustment.ofBusinessDays(3, HolidayCalendarIds.SAT_SUN));

  private final LocalDate today;
  private final IsdaCreditDiscountFactors discount;
  private final ConstantRecoveryRates recovery;
  private final List<ResolvedCdsTrade> quoted;
  private final DoubleArray noUpfronts;
  private final ImmutableCreditRatesProvider rates;

  /** Takes a discount curve's pillars and zero rates, and the months of the quoted tenors. */
  public StrataDesk(
      LocalDate today, double[] times, double[] zeroRates, double recovery, int[] months) {
    this.today = today;
    discount =
        IsdaCreditDiscountFactors.of(
            Currency.USD,
            today,
            CurveName.of("discount"),
            DoubleArray.copyOf(times),
            DoubleArray.copyOf(zeroRates),
            DayCounts.ACT_365F);
    this.recovery = ConstantRecoveryRates.of(NAME, today, recovery);
    quoted = Arrays.stream(months).mapToObj(tenor -> standard(tenor, 0.01)).toList();
    noUpfronts = DoubleArray.filled(months.length);
    rates =
        ImmutableCreditRatesProvider.builder()
            .valuationDate(today)
            .discountCurves(Map.of(Currency.USD, discount))
            .recoveryRateCurves(Map.of(NAME, this.recovery))
            .build();
  }

  /** Resolves the standard contract of a tenor. */
  public ResolvedCdsTrade standard(int months, double coupon) {
    return STANDARD
        .createTrade(NAME, today, Tenor.ofMonths(months), BuySell.BUY, 1, coupon, DATA)
        .resolve(DATA);
  }

  /** Resolves the standard contract to an IMM date. */
  public ResolvedCdsTrade standard(LocalDate maturity, double coupon) {
    LocalDate start = quoted.get(0).getProduct().getAccrualStartDate();
    return STANDARD
        .createTrade(NAME, today, start, maturity, BuySell.BUY, 1, coupon, DATA)
        .resolve(DATA);
  }

  /** Resolves a contract that starts on a later day. */
  public ResolvedCdsTrade forward(LocalDate start, LocalDate maturity, double coupon) {
    Cds cds =
        Cds.of(
            BuySell.BUY,
            NAME,
            Currency.USD,
            1,
            start,
            maturity,
            Frequency.P3M,
            HolidayCalendarIds.SAT_SUN,
            coupon);
    return CdsTrade.builder().product(cds).info(TradeInfo.of(today)).build().resolve(DATA);
  }

  /** Returns the curve of a name's par spreads, as mean hazard rates to its pillars. */
  public NodalCurve bootstrap(double[] spreads) {
    return FastCreditCurveCalibrator.standard()
        .calibrate(
            quoted,
            DoubleArray.ofUnsafe(spreads),
            noUpfronts,
            HAZARD,
            today,
            discount,
            recovery,
            DATA);
  }

  /** Returns the market with this curve in it. */
  public CreditRatesProvider market(NodalCurve curve) {
    LegalEntitySurvivalProbabilities survival =
        LegalEntitySurvivalProbabilities.of(
            NAME, IsdaCreditDiscountFactors.of(Currency.USD, today, curve));
    return rates.toBuilder().creditCurves(Map.of(Pair.of(NAME, Currency.USD), survival)).build();
  }

  /** Returns today's value, with the accrued premium. */
  public double value(ResolvedCdsTrade trade, CreditRatesProvider market) {
    return PRICER
        .presentValue(trade.getProduct(), market, today, PriceType.DIRTY, DATA)
        .getAmount();
  }

  /** Returns the clean upfront of a quoted spread. */
  public double upfront(ResolvedCdsTrade trade, double quotedSpread) {
    CdsQuote quote = CdsQuote.of(CdsQuoteConvention.QUOTED_SPREAD, quotedSpread);
    return CdsMarketQuoteConverter.DEFAULT
        .pointsUpFrontFromQuotedSpread(trade, quote, rates, DATA)
        .getQuotedValue();
  }

  /** Returns the value's slope in each par spread, times a basis point. */
  public double[] cs01(ResolvedCdsTrade trade, CreditRatesProvider market) {
    double[] slopes =
        byPillar(
            PRICER.presentValueSensitivity(trade.getProduct(), market, today, DATA).build(),
            market);
    for (int k = slopes.length - 1; k >= 0; k--) {
      if (slopes[k] != 0) {
        ResolvedCds quote = quoted.get(k).getProduct();
        LocalDate settlement = quote.calculateSettlementDateFromValuation(today, DATA);
        double[] row =
            byPillar(PRICER.parSpreadSensitivity(quote, market, settlement, DATA).build(), market);
        slopes[k] /= row[k];
        for (int pillar = 0; pillar < k; pillar++) {
          slopes[pillar] -= slopes[k] * row[pillar];
        }
        slopes[k] *= 1e-4;
      }
    }
    return slopes;
  }

  private static double[] byPillar(PointSensitivities points, CreditRatesProvider market) {
    return market
        .singleCreditCurveParameterSensitivity(points, NAME, Currency.USD)
        .getSensitivity()
        .toArray();
  }
}
