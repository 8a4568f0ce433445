package org.creditkernel.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.internal.Checks;
import org.creditkernel.market.internal.dates.Dates;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.pricing.internal.Yields;
import org.jspecify.annotations.Nullable;

/**
 * A dated bullet bond of face value 1, as bought on a valuation date. Coupon dates are counted back
 * from maturity. Each coupon is the rate times its period's day count between unadjusted dates, and
 * is paid on the following business day. The buyer gets those dated after settlement, but for one
 * that is ex-dividend. Immutable and thread-safe.
 *
 * <p>As an instrument, its time 0 is the valuation date, and its price is the dirty value on that
 * date. The clean and dirty prices of its own methods are paid on the settlement date. Prices are
 * fractions of face value, so 0.985 is 98.5, and yields and spreads are decimals.
 *
 * <pre>{@code
 * FixedRateBond bond = FixedRateBond.builder(today, LocalDate.of(2034, 5, 15), 0.04375)
 *     .dayCount(DayCount.ACT_ACT_ICMA).settlementDays(1).build();
 * double yield = bond.quotedYield(1.0115);
 * }</pre>
 */
public final class FixedRateBond implements Instrument {
  private static final long serialVersionUID = 1;
  private static final double HIGHEST_PRICE = 10;

  /** In business days: less than the shortest period, a month. */
  private static final int LONGEST_EX_DIVIDEND = 18;

  private final BondTerms terms;
  private final LocalDate valuationDate;
  private final LocalDate settlementDate;
  private final BusinessCalendar calendar;
  private final double recovery;
  private final RecoveryOf recoveryOf;
  private final int exDividendDays;
  private final boolean streetYield;
  private final transient BondFlows flows;

  private FixedRateBond(
      BondTerms terms,
      LocalDate valuationDate,
      LocalDate settlementDate,
      BusinessCalendar calendar,
      double recovery,
      RecoveryOf recoveryOf,
      int exDividendDays,
      boolean streetYield) {
    Dates.requireLife("valuation date", valuationDate, terms.maturity());
    terms.check();
    Dates.requireLife("settlement date", settlementDate, terms.maturity());
    this.terms = terms;
    this.valuationDate = valuationDate;
    this.settlementDate = settlementDate;
    this.calendar = calendar;
    this.recovery =
        Checks.that(
            recovery >= 0 && recovery <= 1, "the recovery", "from 0 to 1 (0.4 for 40%)", recovery);
    this.recoveryOf = Objects.requireNonNull(recoveryOf, "recoveryOf");
    this.exDividendDays = exDividendDays;
    this.streetYield = streetYield;
    Checks.between(
        "the business days of an ex-dividend period", exDividendDays, 0, LONGEST_EX_DIVIDEND);
    int next = terms.nextCoupon(settlementDate);
    long lastCum = calendar.days.before(terms.couponDate(next).toEpochDay(), exDividendDays);
    flows =
        new BondFlows(
            terms, settlementDate, next, settlementDate.toEpochDay() > lastCum, streetYield);
  }

  /**
   * {@return a builder}
   *
   * @param valuationDate a day in the years 1900 to 2300
   * @param maturity a day after settlement, within 150 years
   * @param coupon the yearly rate, a decimal from 0 to 1
   */
  public static Builder builder(LocalDate valuationDate, LocalDate maturity, double coupon) {
    return new Builder(valuationDate, maturity, coupon);
  }

  /** {@return the day that is time 0} */
  public LocalDate valuationDate() {
    return valuationDate;
  }

  /** {@return the day on which the price is paid; never before the issue date} */
  public LocalDate settlementDate() {
    return settlementDate;
  }

  /** {@return the unadjusted maturity} */
  public LocalDate maturity() {
    return terms.maturity();
  }

  /** {@return the yearly coupon rate} */
  public double coupon() {
    return terms.coupon();
  }

  /** {@return the days on which the buyer is paid} */
  public List<LocalDate> paymentDates() {
    List<LocalDate> dates = new ArrayList<>();
    for (int number = flows.firstCoupon; number >= 0; number--) {
      dates.add(calendar.following(terms.couponDate(number)));
    }
    return List.copyOf(dates);
  }

  /** {@return the amount due on each of the {@link #paymentDates}; the last includes the face} */
  public double[] payments() {
    return flows.payments.stream().mapToDouble(Claim.Payment::amount).toArray();
  }

  /** {@return the dirty price less the clean, which is negative in an ex-dividend period} */
  public double accruedInterest() {
    return flows.accruedInterest;
  }

  /**
   * {@return the dirty price under a model, in its own state}
   *
   * @param model a model whose today is the valuation date
   * @throws IllegalArgumentException if the model cannot value the bond
   */
  public double dirtyPrice(CreditModel model) {
    Claim settlement =
        Claim.builder().riskless(Dates.time(valuationDate, settlementDate), 1).build();
    return Pricer.price(model, this) / Pricer.price(model, settlement);
  }

  /**
   * {@return the clean price under a model, in its own state}
   *
   * @param model a model whose today is the valuation date
   * @throws IllegalArgumentException if the model cannot value the bond
   */
  public double cleanPrice(CreditModel model) {
    return dirtyPrice(model) - accruedInterest();
  }

  /**
   * Returns the yield at a clean price. It counts time by the bond's day count between unadjusted
   * dates.
   *
   * @param cleanPrice a fraction of face value that, with the accrued interest, is above 0 and at
   *     most 10
   * @return a rate that compounds at the coupon frequency, unless {@link Builder#streetYield} makes
   *     it simple
   * @throws IllegalArgumentException if the price is out of range, or no yield gives it
   */
  public double quotedYield(double cleanPrice) {
    return flows.quotedYield(dirty(cleanPrice));
  }

  /**
   * {@return the clean price at a yield}
   *
   * @param quotedYield a yield as {@link #quotedYield} gives it
   * @throws IllegalArgumentException unless it is finite and above minus its compoundings a year,
   *     and the price finite
   */
  public double cleanPriceAtYield(double quotedYield) {
    return flows.dirtyPrice(quotedYield) - accruedInterest();
  }

  /**
   * {@return −∂(dirty price)/∂yield over the dirty price, in years}
   *
   * @param quotedYield a yield as {@link #quotedYield} gives it
   * @throws IllegalArgumentException unless it is finite and above minus its compoundings a year
   */
  public double modifiedDuration(double quotedYield) {
    return flows.modifiedDuration(quotedYield);
  }

  /**
   * {@return ∂²(dirty price)/∂yield² over the dirty price, in years squared}
   *
   * @param quotedYield a yield as {@link #quotedYield} gives it
   * @throws IllegalArgumentException unless it is finite and above minus its compoundings a year
   */
  public double convexity(double quotedYield) {
    return flows.convexity(quotedYield);
  }

  /**
   * {@return what must be added to every continuously compounded rate of the curve for the promised
   * payments to have the price}
   *
   * @param discount the curve on the valuation date
   * @param cleanPrice a fraction of face value that, with the accrued interest, is above 0 and at
   *     most 10
   * @throws IllegalArgumentException if the price is out of range, or no spread gives it
   */
  public double zSpread(DiscountCurve discount, double cleanPrice) {
    return BondFlows.rate(onCurve(discount), dirty(cleanPrice), "spread");
  }

  /**
   * {@return the clean price at a {@link #zSpread}}
   *
   * @param discount the curve on the valuation date
   * @param zSpread continuously compounded
   * @throws IllegalArgumentException unless the spread and the price are finite
   */
  public double cleanPriceAtSpread(DiscountCurve discount, double zSpread) {
    return BondFlows.value(new Yields(), onCurve(discount), zSpread) - accruedInterest();
  }

  @Override
  public Legs legs() {
    Claim.Builder promised = Claim.builder();
    promised().forEach(payment -> promised.riskless(payment.time(), payment.amount()));
    return recoveryOf.legs(promised.build(), recovery);
  }

  /** The payments above 0, timed from the valuation date. */
  List<Claim.Payment> promised() {
    List<LocalDate> dates = paymentDates();
    List<Claim.Payment> promised = new ArrayList<>();
    for (int j = 0; j < dates.size(); j++) {
      double amount = flows.payments.get(j).amount();
      if (amount > 0) {
        promised.add(new Claim.Payment(Dates.time(valuationDate, dates.get(j)), amount, 0));
      }
    }
    return promised;
  }

  double recovery() {
    return recovery;
  }

  RecoveryOf recoveryOf() {
    return recoveryOf;
  }

  /** The payments' values on the settlement date, timed from it. */
  private List<Claim.Payment> onCurve(DiscountCurve discount) {
    double settlement = Dates.time(valuationDate, settlementDate);
    return promised().stream()
        .map(
            payment ->
                new Claim.Payment(
                    payment.time() - settlement,
                    payment.amount() * discount.steps().factor(settlement, payment.time()),
                    0))
        .toList();
  }

  private double dirty(double cleanPrice) {
    double dirty = cleanPrice + accruedInterest();
    if (!(dirty > 0 && dirty <= HIGHEST_PRICE)) {
      throw new IllegalArgumentException(
          "the price must be a positive fraction of face value (0.985 for 98.5), not "
              + cleanPrice);
    }
    return dirty;
  }

  private Object readResolve() {
    return new FixedRateBond(
        terms,
        valuationDate,
        settlementDate,
        calendar,
        recovery,
        recoveryOf,
        exDividendDays,
        streetYield);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FixedRateBond that
        && terms.equals(that.terms)
        && valuationDate.equals(that.valuationDate)
        && settlementDate.equals(that.settlementDate)
        && calendar.equals(that.calendar)
        && Double.compare(recovery, that.recovery) == 0
        && recoveryOf == that.recoveryOf
        && exDividendDays == that.exDividendDays
        && streetYield == that.streetYield;
  }

  @Override
  public int hashCode() {
    return Objects.hash(terms, valuationDate, settlementDate, calendar, recovery, recoveryOf);
  }

  @Override
  public String toString() {
    return "FixedRateBond["
        + terms
        + (", valued " + valuationDate + ", settles " + settlementDate + ", " + calendar)
        + (", recovery " + recovery + " of " + recoveryOf)
        + (exDividendDays > 0 ? ", ex-dividend for " + exDividendDays + " days" : "")
        + (streetYield ? ", street yield]" : "]");
  }

  /** Collects the terms that differ from the defaults. Not thread-safe. */
  public static final class Builder {
    private final LocalDate valuationDate;
    private final LocalDate maturity;
    private final double coupon;
    private int frequency = 2;
    private DayCount dayCount = DayCount.THIRTY_360_US;
    private boolean endOfMonth = true;
    private @Nullable LocalDate issue;
    private @Nullable LocalDate firstCoupon;
    private @Nullable LocalDate lastCoupon;
    private int settlementDays;
    private int exDividendDays;
    private boolean streetYield;
    private BusinessCalendar calendar = BusinessCalendar.weekends();
    private double recovery;
    private RecoveryOf recoveryOf = RecoveryOf.FACE;

    private Builder(LocalDate valuationDate, LocalDate maturity, double coupon) {
      this.valuationDate = Objects.requireNonNull(valuationDate, "valuationDate");
      this.maturity = Objects.requireNonNull(maturity, "maturity");
      this.coupon = coupon;
    }

    /**
     * Sets the coupons a year.
     *
     * @param frequency 1, 2, 3, 4, 6 or 12; by default, 2
     * @return this builder
     */
    public Builder frequency(int frequency) {
      this.frequency = frequency;
      return this;
    }

    /**
     * Sets how interest accrues.
     *
     * @param dayCount by default, {@link DayCount#THIRTY_360_US}
     * @return this builder
     */
    public Builder dayCount(DayCount dayCount) {
      this.dayCount = Objects.requireNonNull(dayCount, "dayCount");
      return this;
    }

    /**
     * Sets whether a maturity at a month's end puts every coupon at one.
     *
     * @param endOfMonth by default, true
     * @return this builder
     */
    public Builder endOfMonth(boolean endOfMonth) {
      this.endOfMonth = endOfMonth;
      return this;
    }

    /**
     * Sets the day from which interest accrues.
     *
     * @param issue a day before maturity; by default, the first period is regular
     * @return this builder
     */
    public Builder issueDate(LocalDate issue) {
      this.issue = Objects.requireNonNull(issue, "issue");
      return this;
    }

    /**
     * Sets the end of a long first period, which needs an issue date.
     *
     * @param firstCoupon a regular coupon date after issue
     * @return this builder
     */
    public Builder firstCouponDate(LocalDate firstCoupon) {
      this.firstCoupon = Objects.requireNonNull(firstCoupon, "firstCoupon");
      return this;
    }

    /**
     * Sets the start of a short or long last period. The other coupon dates count back from it.
     *
     * @param lastCoupon the last coupon date before maturity, within two periods of it
     * @return this builder
     */
    public Builder lastCouponDate(LocalDate lastCoupon) {
      this.lastCoupon = Objects.requireNonNull(lastCoupon, "lastCoupon");
      return this;
    }

    /**
     * Sets the ex-dividend period. A buyer who settles later than so many business days before a
     * coupon date does not get that coupon.
     *
     * @param exDividendDays from 0 to 18, and 7 for gilts; by default, 0
     * @return this builder
     */
    public Builder exDividendDays(int exDividendDays) {
      this.exDividendDays = exDividendDays;
      return this;
    }

    /**
     * Sets whether a yield is simple interest once the bond is in its last period, as the US market
     * quotes it.
     *
     * @param streetYield by default, false
     * @return this builder
     */
    public Builder streetYield(boolean streetYield) {
      this.streetYield = streetYield;
      return this;
    }

    /**
     * Sets the business days from valuation to settlement.
     *
     * @param settlementDays from 0 to 10,000; by default, 0
     * @return this builder
     */
    public Builder settlementDays(int settlementDays) {
      this.settlementDays = settlementDays;
      return this;
    }

    /**
     * Sets the business days.
     *
     * @param calendar by default, all days but weekends
     * @return this builder
     */
    public Builder calendar(BusinessCalendar calendar) {
      this.calendar = Objects.requireNonNull(calendar, "calendar");
      return this;
    }

    /**
     * Sets the recovery. All of a Treasury makes the bond default-free.
     *
     * @param recovery a fraction from 0 to 1; by default, 0
     * @param recoveryOf what it is a fraction of
     * @return this builder
     */
    public Builder recovery(double recovery, RecoveryOf recoveryOf) {
      this.recovery = recovery;
      this.recoveryOf = Objects.requireNonNull(recoveryOf, "recoveryOf");
      return this;
    }

    /**
     * {@return the bond}
     *
     * @throws IllegalArgumentException naming a term that is out of range
     */
    public FixedRateBond build() {
      LocalDate usual =
          calendar.plusBusinessDays(Dates.require("valuation date", valuationDate), settlementDays);
      return new FixedRateBond(
          new BondTerms(
              maturity, coupon, frequency, dayCount, endOfMonth, issue, firstCoupon, lastCoupon),
          valuationDate,
          issue != null && usual.isBefore(issue) ? issue : usual,
          calendar,
          recovery,
          recoveryOf,
          exDividendDays,
          streetYield);
    }
  }
}
