package org.creditkernel.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Pricer;
import org.jspecify.annotations.Nullable;

/**
 * A dated bullet bond of face value 1, as bought on a valuation date. Coupon dates are counted back
 * from maturity. Each coupon is the rate times its period's day count between unadjusted dates, and
 * is paid on the following business day. The buyer gets those dated after settlement. Immutable and
 * thread-safe.
 *
 * <p>As an instrument, its time 0 is the valuation date, and its price is the dirty value on that
 * date. The clean and dirty prices of its own methods are paid on the settlement date. Prices are
 * fractions of face value, so 0.985 is 98.5; one that is not above 0 and at most 10, dirty, is an
 * {@link IllegalArgumentException}.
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

  private final BondTerms terms;
  private final LocalDate valuationDate;
  private final LocalDate settlementDate;
  private final BusinessCalendar calendar;
  private final double recovery;
  private final RecoveryOf recoveryOf;

  private FixedRateBond(Builder builder) {
    valuationDate = builder.valuationDate;
    calendar = builder.calendar;
    recovery = builder.recovery;
    recoveryOf = builder.recoveryOf;
    terms =
        new BondTerms(
            builder.maturity,
            builder.coupon,
            builder.frequency,
            builder.dayCount,
            builder.endOfMonth,
            builder.issue,
            builder.firstCoupon);
    Dates.requireLife("valuation date", valuationDate, terms.maturity());
    terms.check();
    LocalDate usual = calendar.plusBusinessDays(valuationDate, builder.settlementDays);
    settlementDate = builder.issue != null && usual.isBefore(builder.issue) ? builder.issue : usual;
    Dates.requireLife("settlement date", settlementDate, terms.maturity());
    if (!(recovery >= 0 && recovery <= 1)) {
      throw new IllegalArgumentException(
          "the recovery must be from 0 to 1 (0.4 for 40%), not " + recovery);
    }
  }

  /**
   * Returns a builder.
   *
   * @param valuationDate a day in the years 1900 to 2300
   * @param maturity a day after settlement, within 150 years
   * @param coupon the yearly rate, a decimal from 0 to 1
   */
  public static Builder builder(LocalDate valuationDate, LocalDate maturity, double coupon) {
    return new Builder(valuationDate, maturity, coupon);
  }

  /** Returns the day that is time 0. */
  public LocalDate valuationDate() {
    return valuationDate;
  }

  /** Returns the day on which the price is paid; never before the issue date. */
  public LocalDate settlementDate() {
    return settlementDate;
  }

  /** Returns the unadjusted maturity. */
  public LocalDate maturity() {
    return terms.maturity();
  }

  /** Returns the yearly coupon rate. */
  public double coupon() {
    return terms.coupon();
  }

  /** Returns the days on which the buyer is paid. */
  public List<LocalDate> paymentDates() {
    List<LocalDate> dates = new ArrayList<>();
    for (int number = terms.nextCoupon(settlementDate); number >= 0; number--) {
      dates.add(calendar.following(terms.regularDate(number)));
    }
    return List.copyOf(dates);
  }

  /** Returns the amount due on each of the {@link #paymentDates}; the last includes the face. */
  public double[] payments() {
    double[] amounts = periods();
    for (int j = 0; j < amounts.length; j++) {
      amounts[j] *= terms.coupon();
    }
    amounts[amounts.length - 1] += 1;
    return amounts;
  }

  /** Returns the interest accrued at settlement: the dirty price less the clean. */
  public double accruedInterest() {
    return terms.coupon() * accruedYears();
  }

  /**
   * Returns the dirty price under a model, in its own state.
   *
   * @throws IllegalArgumentException if the model cannot value the bond
   */
  public double dirtyPrice(CreditModel model) {
    Claim settlement =
        Claim.builder().riskless(Dates.time(valuationDate, settlementDate), 1).build();
    return Pricer.price(model, this) / Pricer.price(model, settlement);
  }

  /** Returns {@link #dirtyPrice} less the accrued interest. */
  public double cleanPrice(CreditModel model) {
    return dirtyPrice(model) - accruedInterest();
  }

  /**
   * Returns the yield at a clean price. It compounds at the coupon frequency, in the last period
   * too, and counts time by the bond's day count between unadjusted dates.
   *
   * @throws IllegalArgumentException if no yield gives that price
   */
  public double quotedYield(double cleanPrice) {
    return terms.quoted(onCouponDates().rate(dirty(cleanPrice), "yield"));
  }

  /**
   * Returns the clean price at a {@link #quotedYield}.
   *
   * @throws IllegalArgumentException unless the yield is above minus the frequency, and the price
   *     finite
   */
  public double cleanPriceAtYield(double quotedYield) {
    return onCouponDates().value(terms.continuous(quotedYield)) - accruedInterest();
  }

  /** Returns −∂log(dirty price)/∂yield in years, and throws as {@link #cleanPriceAtYield} does. */
  public double modifiedDuration(double quotedYield) {
    return onCouponDates().duration(terms.continuous(quotedYield))
        / (1 + quotedYield / terms.frequency());
  }

  /**
   * Returns the Z-spread at a clean price: what must be added to every continuously compounded rate
   * of the curve for the promised payments to have that price.
   *
   * @throws IllegalArgumentException if no spread gives that price
   */
  public double zSpread(DiscountCurve discount, double cleanPrice) {
    return onCurve(discount).rate(dirty(cleanPrice), "spread");
  }

  /**
   * Returns the clean price at a {@link #zSpread}.
   *
   * @throws IllegalArgumentException unless the spread and the price are finite
   */
  public double cleanPriceAtSpread(DiscountCurve discount, double zSpread) {
    return onCurve(discount).value(zSpread) - accruedInterest();
  }

  @Override
  public Legs legs() {
    List<LocalDate> dates = paymentDates();
    double[] amounts = payments();
    Claim.Builder promised = Claim.builder();
    for (int j = 0; j < amounts.length; j++) {
      if (amounts[j] > 0) {
        promised.riskless(Dates.time(valuationDate, dates.get(j)), amounts[j]);
      }
    }
    return recoveryOf.legs(promised.build(), recovery);
  }

  private double accruedYears() {
    return terms.accrual(terms.nextCoupon(settlementDate), settlementDate);
  }

  /** The day counts of the remaining coupon periods. */
  private double[] periods() {
    int next = terms.nextCoupon(settlementDate);
    double[] years = new double[next + 1];
    for (int number = next; number >= 0; number--) {
      years[next - number] = terms.accrual(number, terms.regularDate(number));
    }
    return years;
  }

  private CashFlows onCouponDates() {
    double[] times = periods();
    times[0] -= accruedYears();
    for (int j = 1; j < times.length; j++) {
      times[j] += times[j - 1];
    }
    return new CashFlows(times, payments());
  }

  private CashFlows onCurve(DiscountCurve discount) {
    List<LocalDate> dates = paymentDates();
    double[] amounts = payments();
    double[] times = new double[amounts.length];
    double atSettlement = discount.discountFactor(Dates.time(valuationDate, settlementDate));
    for (int j = 0; j < amounts.length; j++) {
      times[j] = Dates.time(settlementDate, dates.get(j));
      amounts[j] *= discount.discountFactor(Dates.time(valuationDate, dates.get(j))) / atSettlement;
    }
    return new CashFlows(times, amounts);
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

  @Override
  public boolean equals(Object other) {
    return other instanceof FixedRateBond that
        && terms.equals(that.terms)
        && valuationDate.equals(that.valuationDate)
        && settlementDate.equals(that.settlementDate)
        && calendar.equals(that.calendar)
        && Double.compare(recovery, that.recovery) == 0
        && recoveryOf == that.recoveryOf;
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
        + (", recovery " + recovery + " of " + recoveryOf + "]");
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
    private int settlementDays;
    private BusinessCalendar calendar = BusinessCalendar.weekends();
    private double recovery;
    private RecoveryOf recoveryOf = RecoveryOf.FACE;

    private Builder(LocalDate valuationDate, LocalDate maturity, double coupon) {
      this.valuationDate = Objects.requireNonNull(valuationDate, "valuationDate");
      this.maturity = Objects.requireNonNull(maturity, "maturity");
      this.coupon = coupon;
    }

    /** Sets the coupons a year: 1, 2, 3, 4, 6 or 12; by default, 2. */
    public Builder frequency(int frequency) {
      this.frequency = frequency;
      return this;
    }

    /** Sets the day count; by default, {@link DayCount#THIRTY_360_US}. */
    public Builder dayCount(DayCount dayCount) {
      this.dayCount = Objects.requireNonNull(dayCount, "dayCount");
      return this;
    }

    /** Sets whether a maturity at a month's end puts every coupon at one; by default, it does. */
    public Builder endOfMonth(boolean endOfMonth) {
      this.endOfMonth = endOfMonth;
      return this;
    }

    /** Sets the day from which interest accrues; by default, every period is regular. */
    public Builder issueDate(LocalDate issue) {
      this.issue = Objects.requireNonNull(issue, "issue");
      return this;
    }

    /** Sets the end of a long first period, which needs an issue date. */
    public Builder firstCouponDate(LocalDate firstCoupon) {
      this.firstCoupon = Objects.requireNonNull(firstCoupon, "firstCoupon");
      return this;
    }

    /** Sets the business days from valuation to settlement; by default, 0. */
    public Builder settlementDays(int settlementDays) {
      this.settlementDays = settlementDays;
      return this;
    }

    /** Sets the business days; by default, all but weekends. */
    public Builder calendar(BusinessCalendar calendar) {
      this.calendar = Objects.requireNonNull(calendar, "calendar");
      return this;
    }

    /** Sets the recovery; by default, none. All of a Treasury makes the bond default-free. */
    public Builder recovery(double recovery, RecoveryOf recoveryOf) {
      this.recovery = recovery;
      this.recoveryOf = Objects.requireNonNull(recoveryOf, "recoveryOf");
      return this;
    }

    /**
     * Returns the bond.
     *
     * @throws IllegalArgumentException naming a term that is out of range
     */
    public FixedRateBond build() {
      return new FixedRateBond(this);
    }
  }
}
