package org.creditkernel.market;

import java.time.LocalDate;
import java.util.List;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.simd.internal.Elementary;

/**
 * A CDS's premium leg as times and weights, per unit of coupon. Period j runs from {@code end[j −
 * 1]} (or 0) to {@code end[j]}. A name that survives it pays {@code amount[j]} at {@code paid[j]};
 * one that defaults at u within it pays {@code accrualRate·(u − accruesFrom[j])} at once.
 */
final class PremiumSchedule {
  final double[] end;
  final double[] paid;
  final double[] amount;
  final double[] accruesFrom;
  final double accrualRate;

  /** The premium accrued before protection began, which the seller refunds at settlement. */
  final double rebate;

  final double settlement;

  private PremiumSchedule(int count, double accrualRate, double rebate, double settlement) {
    end = new double[count];
    paid = new double[count];
    amount = new double[count];
    accruesFrom = new double[count];
    this.accrualRate = accrualRate;
    this.rebate = rebate;
    this.settlement = settlement;
  }

  /**
   * Follows the ISDA standard model. A date's time is the end of that day, so a period of whole
   * days from S up to but excluding E spans the times of S − 1 and E − 1.
   */
  static PremiumSchedule of(StandardCds cds) {
    long today = cds.tradeDate().toEpochDay();
    long maturity = cds.maturity().toEpochDay();
    int first = cds.firstQuarter();
    int last = cds.lastQuarter();
    long start = cds.couponDay(first);
    LocalDate settlement = cds.cashSettlementDate();
    PremiumSchedule schedule =
        new PremiumSchedule(
            last - first + 1,
            Dates.DAYS_A_YEAR / 360,
            (double) (today + 1 - start) / 360,
            Dates.time(cds.tradeDate(), settlement));
    for (int quarter = first; quarter <= last; quarter++) {
      int j = quarter - first;
      // The last period includes the maturity date, which is never adjusted.
      long next = quarter < last ? cds.couponDay(quarter + 1) : maturity + 1;
      long payment = quarter < last ? next : cds.calendar().following(maturity);
      schedule.end[j] = (double) (next - 1 - today) / Dates.DAYS_A_YEAR;
      schedule.paid[j] = (double) (payment - today) / Dates.DAYS_A_YEAR;
      schedule.amount[j] = (double) (next - start) / 360;
      // The day of default accrues in full: half a day more, on average, than the time elapsed.
      schedule.accruesFrom[j] = ((double) (start - 1 - today) - 0.5) / Dates.DAYS_A_YEAR;
      start = next;
    }
    return schedule;
  }

  static PremiumSchedule of(Cds cds) {
    List<Claim.Payment> payments = cds.legs().annuity().payments();
    PremiumSchedule schedule = new PremiumSchedule(payments.size(), cds.accrual() ? 1 : 0, 0, 0);
    for (int j = 0; j < payments.size(); j++) {
      schedule.end[j] = payments.get(j).time();
      schedule.paid[j] = schedule.end[j];
      schedule.amount[j] = payments.get(j).amount();
      schedule.accruesFrom[j] = j == 0 ? 0 : schedule.end[j - 1];
    }
    return schedule;
  }

  double maturity() {
    return end[end.length - 1];
  }

  /** The discount factor from a period's payment back to an earlier time. */
  double delay(int period, double time, StepCurve forwards) {
    return Elementary.exp(forwards.integral(time) - forwards.integral(paid[period]));
  }

  /**
   * Returns the clean annuity as weights on P, V and D. A premium is earned at the end of its
   * period but paid a little later, so it is due both on survival to the payment and on a default
   * in between. The curve serves only to discount over that gap.
   */
  Claim annuity(StepCurve forwards) {
    Claim.Builder annuity = Claim.builder();
    double start = 0;
    for (int j = 0; j < end.length; j++) {
      annuity.atDefault(
          start,
          end[j],
          accrualRate * (start - accruesFrom[j]),
          accrualRate * (end[j] - accruesFrom[j]));
      annuity.onSurvival(paid[j], amount[j]);
      if (paid[j] > end[j]) {
        annuity.atDefault(end[j], paid[j], amount[j] * delay(j, end[j], forwards), amount[j]);
      }
      start = end[j];
    }
    return annuity.riskless(settlement, -rebate).build();
  }
}
