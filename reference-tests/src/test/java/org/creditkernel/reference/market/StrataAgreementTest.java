package org.creditkernel.reference.market;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.opengamma.strata.pricer.credit.CreditRatesProvider;
import com.opengamma.strata.product.credit.ResolvedCdsTrade;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.creditkernel.market.BookRisk;
import org.creditkernel.market.CdsRoll;
import org.creditkernel.market.CreditBook;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.PreparedCds;
import org.creditkernel.market.QuotedCurve;
import org.creditkernel.market.RiskMeasure;
import org.creditkernel.market.StandardCds;
import org.creditkernel.reference.strata.StrataBond;
import org.creditkernel.reference.strata.StrataDesk;
import org.junit.jupiter.api.Test;

/** Seeded trades beside OpenGamma Strata. Amounts are on a notional of 10 million. */
class StrataAgreementTest {
  private static final double NOTIONAL = 1e7;
  private static final int[] MONTHS = {6, 12, 24, 36, 48, 60, 84, 120};

  /** Whole days, since Strata passes over a pillar within a forward contract's first day. */
  private static final double[] TIMES = {0.2, 0.4, 1, 2, 3, 5, 7, 10, 30};

  @Test
  void valuesAndSensitivitiesAgree() {
    SplittableRandom random = new SplittableRandom(15);
    double[] worst = new double[4];
    for (int i = 0; i < 250; i++) {
      // Strata's convention starts to accrue on an IMM date even if that is moved past tomorrow.
      LocalDate today =
          LocalDate.of(2017 + random.nextInt(10), random.nextInt(1, 13), random.nextInt(1, 18));
      double level = random.nextDouble(-0.005, 0.06);
      double[] zeros = Arrays.stream(TIMES).map(time -> level + 0.01 * time / (time + 5)).toArray();
      double recovery = random.nextDouble(0.2, 0.5);
      double width = Math.exp(random.nextDouble(Math.log(0.001), Math.log(0.08)));
      double[] spreads =
          Arrays.stream(MONTHS).mapToDouble(months -> width * (1 + months / 400.0)).toArray();
      LocalDate maturity =
          CdsRoll.QUARTERLY.maturity(today, Period.ofMonths(3 * random.nextInt(3, 48)));
      LocalDate start = today.plusMonths(random.nextInt(1, 7)).withDayOfMonth(5);

      DiscountCurve discount = DiscountCurve.ofZeroRates(TIMES, zeros);
      BookRisk risk =
          CreditBook.builder(today)
              .tenors(Arrays.stream(MONTHS).mapToObj(Period::ofMonths).toArray(Period[]::new))
              .name("A")
              .cds("A", maturity, 0.05, NOTIONAL)
              .cds("A", start, maturity, 0.01, NOTIONAL)
              .build()
              .risk(QuotedCurve.byZeroRates(discount));
      risk.tick(
          Arrays.stream(spreads).mapToObj(s -> new double[] {s}).toArray(double[][]::new),
          new double[] {recovery});
      double[] pv = new double[2];
      double[][] cs01 = new double[MONTHS.length][2];
      risk.measure(RiskMeasure.PV, pv);
      risk.cs01ByTenor(cs01);

      StrataDesk strata = new StrataDesk(today, TIMES, zeros, recovery, MONTHS);
      CreditRatesProvider market = strata.market(strata.bootstrap(spreads));
      ResolvedCdsTrade standard = strata.standard(maturity, 0.05);
      worst[0] = Math.max(worst[0], Math.abs(NOTIONAL * strata.value(standard, market) - pv[0]));
      double[] theirs = strata.cs01(standard, market);
      for (int k = 0; k < MONTHS.length; k++) {
        worst[1] = Math.max(worst[1], Math.abs(NOTIONAL * theirs[k] - cs01[k][0]));
      }
      double forward = strata.value(strata.forward(start, maturity, 0.01), market);
      worst[2] = Math.max(worst[2], Math.abs(NOTIONAL * forward - pv[1]));
      double upfront =
          PreparedCds.of(StandardCds.of(today, maturity, 0.05, recovery), discount)
              .cleanUpfront(width);
      worst[3] = Math.max(worst[3], NOTIONAL * Math.abs(strata.upfront(standard, width) - upfront));
    }
    System.out.println(
        "Beside Strata, value, CS01, forward and upfront: " + Arrays.toString(worst));
    assertEquals(0, worst[0], 1e-4);
    assertEquals(0, worst[1], 1e-3);
    assertEquals(0, worst[2], 1e-4);
    assertEquals(0, worst[3], 1e-4);
  }

  @Test
  void streetYieldsAgree() {
    SplittableRandom random = new SplittableRandom(16);
    for (int i = 0; i < 300; i++) {
      LocalDate today = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(365));
      LocalDate maturity =
          today
              .plusMonths(i % 3 == 0 ? random.nextInt(1, 6) : random.nextInt(1, 360))
              .withDayOfMonth(15);
      double coupon = random.nextDouble(0.1);
      double quotedYield = random.nextDouble(-0.01, 0.2);
      StrataBond theirs = new StrataBond(today, maturity, coupon);
      FixedRateBond ours =
          FixedRateBond.builder(today, maturity, coupon)
              .dayCount(DayCount.ACT_ACT_ICMA)
              .streetYield(true)
              .build();
      assertEquals(
          theirs.dirtyPrice(quotedYield),
          ours.cleanPriceAtYield(quotedYield) + ours.accruedInterest(),
          1e-13);
      assertEquals(theirs.duration(quotedYield), ours.modifiedDuration(quotedYield), 1e-12);
      assertEquals(theirs.convexity(quotedYield), ours.convexity(quotedYield), 1e-10);
    }
  }
}
