package org.creditkernel.market;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.creditkernel.internal.Checks;
import org.creditkernel.market.internal.book.Contract;
import org.creditkernel.market.internal.book.Quoting;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.dates.BusinessDays;
import org.creditkernel.market.internal.dates.Dates;
import org.jspecify.annotations.Nullable;

/**
 * A desk's names and trades on one day, with all the work on dates done. {@link #risk} then does
 * the work on a discount curve, and each tick of its result takes new CDS quotes. Names and trades
 * are numbered from 0 in the order in which they were added. Immutable and thread-safe.
 *
 * <pre>{@code
 * CreditBook book = CreditBook.builder(today)
 *     .tenors(Period.ofYears(1), Period.ofYears(5))
 *     .name("Acme")
 *     .cds("Acme", LocalDate.of(2029, 6, 20), 0.01, 10_000_000)
 *     .build();
 * BookRisk risk = book.risk(QuotedCurve.of(rates, today));
 * risk.tick(new double[][] {{0.0052}, {0.0112}}, new double[] {0.4});
 * risk.measure(RiskMeasure.CS01, out);
 * }</pre>
 */
public final class CreditBook {
  private static final int MOST_TENORS = 200;
  private static final int MOST_QUOTES = 2_000_000;
  private static final int MOST_TRADES = 10_000_000;

  private final List<Quoting> tenors;
  private final List<String> labels;
  private final double settlement;

  /** Null where a trade has matured. */
  private final @Nullable Contract[] trades;

  private final List<String> names;
  private final List<LocalDate> maturities;

  private CreditBook(Builder builder) {
    names = List.copyOf(builder.numbers.keySet());
    maturities = builder.quotedMaturities();
    labels =
        builder.tenors.isEmpty()
            ? maturities.stream().map(LocalDate::toString).toList()
            : builder.tenors.stream().map(tenor -> Dates.label(tenor.normalized())).toList();
    Checks.between("the number of names", names.size(), 1, MOST_QUOTES);
    Checks.between("names times tenors", (double) names.size() * maturities.size(), 1, MOST_QUOTES);
    Schedules schedules =
        new Schedules(builder.today, builder.calendar, maturities.get(maturities.size() - 1));
    settlement = schedules.settlement;
    tenors =
        IntStream.range(0, maturities.size())
            .mapToObj(k -> builder.quoting(k, maturities.size(), schedules.to(maturities.get(k))))
            .toList();
    trades = new Contract[builder.trades.size()];
    for (int i = 0; i < trades.length; i++) {
      trades[i] = builder.trades.get(i).resolve(schedules);
    }
  }

  /**
   * {@return a builder}
   *
   * @param today the valuation date, which is time 0 of every curve, in the years 1900 to 2300
   * @throws IllegalArgumentException if the date is out of range
   */
  public static Builder builder(LocalDate today) {
    return new Builder(Dates.require("valuation date", today));
  }

  /** {@return the names, in the order of the columns of a tick's quotes} */
  public List<String> names() {
    return names;
  }

  /**
   * {@return the maturities of the quoted contracts, in the order of the rows of a tick's quotes}
   */
  public List<LocalDate> maturities() {
    return maturities;
  }

  /** {@return the number of trades} */
  public int tradeCount() {
    return trades.length;
  }

  /**
   * Does all the work that depends on rates.
   *
   * @param discount the curve on the valuation date, by whose quotes IR01 is given
   * @return a calculator for one thread, which is ready for its first tick
   * @throws IllegalArgumentException if the discount factors overflow within a contract's life
   */
  public BookRisk risk(QuotedCurve discount) {
    return new BookRisk(names, labels, tenors, trades, settlement, discount);
  }

  /** The day's standard contracts, each resolved once. */
  private static final class Schedules {
    final LocalDate today;
    final BusinessDays days;
    final double settlement;
    private final Map<LocalDate, PremiumSchedule> standard = new HashMap<>();

    Schedules(LocalDate today, BusinessCalendar calendar, LocalDate anyMaturity) {
      this.today = today;
      days = calendar.days;
      settlement = new StandardCds(today, anyMaturity, 0, 0, calendar).settlementTime();
    }

    PremiumSchedule to(LocalDate maturity) {
      return standard.computeIfAbsent(maturity, day -> PremiumSchedule.standard(today, day, days));
    }
  }

  /** A trade that waits for the book's calendar. */
  private interface Trade {
    @Nullable Contract resolve(Schedules schedules);
  }

  /** A name's kinds of quote and coupons: one for each tenor, or one for all. */
  private record Name(List<QuoteKind> kinds, List<Double> coupons) {}

  /**
   * Collects 1 to 200 tenors, names whose quotes number up to 2 million, and up to 10 million
   * trades. A name comes before its trades. Not thread-safe.
   */
  public static final class Builder {
    private final LocalDate today;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final List<Name> quoted = new ArrayList<>();
    private final List<Trade> trades = new ArrayList<>();
    private List<Period> tenors = List.of();
    private List<LocalDate> maturities = List.of();
    private BusinessCalendar calendar = BusinessCalendar.weekends();
    private CdsRoll roll = CdsRoll.SEMIANNUAL;

    private Builder(LocalDate today) {
      this.today = today;
    }

    /**
     * Sets the tenors at which the names are quoted.
     *
     * @param tenors rising multiples of three months
     * @return this builder
     */
    public Builder tenors(Period... tenors) {
      this.tenors = List.of(tenors);
      maturities = List.of();
      return this;
    }

    /**
     * Sets the maturities at which the names are quoted, in place of tenors.
     *
     * @param maturities rising days after the valuation date
     * @return this builder
     */
    public Builder maturities(LocalDate... maturities) {
      this.maturities = List.of(maturities);
      tenors = List.of();
      return this;
    }

    /**
     * Sets the business days of every CDS.
     *
     * @param calendar by default, all days but weekends
     * @return this builder
     */
    public Builder calendar(BusinessCalendar calendar) {
      this.calendar = Objects.requireNonNull(calendar, "calendar");
      return this;
    }

    /**
     * Sets the rule that turns every tenor into a maturity.
     *
     * @param roll by default, the semiannual one
     * @return this builder
     */
    public Builder roll(CdsRoll roll) {
      this.roll = Objects.requireNonNull(roll, "roll");
      return this;
    }

    /**
     * Adds a name that is quoted by par spreads.
     *
     * @param name what trades and messages call it
     * @return this builder
     * @throws IllegalArgumentException if the name is there already
     */
    public Builder name(String name) {
      return name(name, QuoteKind.PAR_SPREAD, 0);
    }

    /**
     * Adds a name whose quotes are all of one kind.
     *
     * @param name what trades and messages call it
     * @param kind what its quotes mean
     * @param coupon of the quoted contracts, a decimal from 0 to 10; a par spread ignores it
     * @return this builder
     * @throws IllegalArgumentException if the name is there already, or the coupon is out of range
     */
    public Builder name(String name, QuoteKind kind, double coupon) {
      return name(name, List.of(kind), List.of(coupon));
    }

    /**
     * Adds a name whose quotes differ in kind or coupon.
     *
     * @param name what trades and messages call it
     * @param kinds one for each tenor
     * @param coupons one for each tenor, each a decimal from 0 to 10; a par spread ignores its own
     * @return this builder
     * @throws IllegalArgumentException if the name is there already, or a coupon is out of range
     */
    public Builder name(String name, List<QuoteKind> kinds, List<Double> coupons) {
      coupons.forEach(coupon -> Limits.spread("the coupon", coupon));
      if (numbers.putIfAbsent(Objects.requireNonNull(name, "name"), numbers.size()) != null) {
        throw new IllegalArgumentException("the name " + name + " is in the book already");
      }
      quoted.add(new Name(List.copyOf(kinds), List.copyOf(coupons)));
      return this;
    }

    /**
     * Adds a {@link StandardCds}, with its name's recovery. An index is a name of its own, and its
     * notional is the original one times the index factor.
     *
     * @param name a name of this book
     * @param maturity within 150 years; a trade that matured by the valuation date is worth 0
     * @param coupon the running spread, a decimal from 0 to 10
     * @param notional positive for protection bought, and negative for protection sold
     * @return this builder
     * @throws IllegalArgumentException if the name is unknown, or a value is out of range
     */
    public Builder cds(String name, LocalDate maturity, double coupon, double notional) {
      return cds(name, LocalDate.MIN, maturity, coupon, notional);
    }

    /**
     * Adds a CDS with a start date: a {@link ForwardCds} if that is after tomorrow, and otherwise a
     * {@link StandardCds}.
     *
     * @param name a name of this book
     * @param start the first day of protection and of premium, no later than the maturity
     * @param maturity within 150 years; a trade that matured by the valuation date is worth 0
     * @param coupon the running spread, a decimal from 0 to 10
     * @param notional positive for protection bought, and negative for protection sold
     * @return this builder
     * @throws IllegalArgumentException if the name is unknown, or a value is out of range
     */
    public Builder cds(
        String name, LocalDate start, LocalDate maturity, double coupon, double notional) {
      int number = numberOf(name, notional);
      Limits.spread("the coupon", coupon);
      ForwardCds.requireStartBy(start, maturity);
      if (!maturity.isAfter(today)) {
        trades.add(schedules -> null);
        return this;
      }
      Dates.requireLife("valuation date", today, maturity);
      boolean forward = start.isAfter(today.plusDays(1));
      trades.add(
          day ->
              Contract.cds(
                  forward ? Contract.Kind.FORWARD_CDS : Contract.Kind.STANDARD_CDS,
                  forward
                      ? PremiumSchedule.forward(day.today, start, maturity, day.days)
                      : day.to(maturity),
                  number,
                  notional,
                  coupon,
                  day.settlement));
      return this;
    }

    /**
     * Adds a bond, valued on its name's hazard curve.
     *
     * @param name a name of this book
     * @param bond a bond of this valuation date; if its recovery is 0, it takes its name's
     * @param face positive for a bond that is held, and negative for one sold short
     * @return this builder
     * @throws IllegalArgumentException if the name is unknown, the bond is of another day, or the
     *     face is not finite
     */
    public Builder bond(String name, FixedRateBond bond, double face) {
      int number = numberOf(name, face);
      if (!bond.valuationDate().equals(today)) {
        throw new IllegalArgumentException(
            "the bond is valued on " + bond.valuationDate() + ", but the book on " + today);
      }
      Contract contract =
          Contract.bond(
              bond.recoveryOf(),
              bond.promised(),
              number,
              face,
              bond.recovery(),
              Dates.time(today, bond.settlementDate()),
              bond.accruedInterest());
      trades.add(schedules -> contract);
      return this;
    }

    /**
     * {@return the book}
     *
     * @throws IllegalArgumentException if it has no name, its tenors are missing or do not rise, a
     *     name's kinds and coupons do not match them, or it is too large
     */
    public CreditBook build() {
      return new CreditBook(this);
    }

    private int numberOf(String name, double notional) {
      Checks.finite("the notional", notional);
      Checks.between("the number of trades", trades.size() + 1.0, 1, MOST_TRADES);
      Integer number = numbers.get(name);
      if (number == null) {
        throw new IllegalArgumentException(
            "the book has no name " + name + ": add it before its trades");
      }
      return number;
    }

    private List<LocalDate> quotedMaturities() {
      List<LocalDate> dates =
          tenors.isEmpty()
              ? maturities
              : tenors.stream().map(tenor -> roll.maturity(today, tenor)).toList();
      Checks.between("the number of tenors", dates.size(), 1, MOST_TENORS);
      for (int k = 0; k < dates.size(); k++) {
        Dates.requireLife("valuation date", today, dates.get(k));
        if (k > 0 && !dates.get(k).isAfter(dates.get(k - 1))) {
          throw new IllegalArgumentException(
              "the tenors must rise, but " + dates.get(k) + " follows " + dates.get(k - 1));
        }
      }
      return dates;
    }

    private Quoting quoting(int tenor, int count, PremiumSchedule schedule) {
      double[] coupons = new double[quoted.size()];
      boolean[] upfronts = new boolean[quoted.size()];
      numbers.forEach(
          (text, i) -> {
            Name name = quoted.get(i);
            int given = name.kinds.size();
            if (name.coupons.size() != given || (given != 1 && given != count)) {
              throw new IllegalArgumentException(
                  "the name "
                      + text
                      + " needs a kind and a coupon for each of "
                      + count
                      + " tenors");
            }
            QuoteKind kind = name.kinds.get(tenor % given);
            coupons[i] =
                kind == QuoteKind.PAR_SPREAD ? Double.NaN : name.coupons.get(tenor % given);
            upfronts[i] = kind == QuoteKind.UPFRONT;
          });
      return new Quoting(schedule, coupons, upfronts);
    }
  }
}
