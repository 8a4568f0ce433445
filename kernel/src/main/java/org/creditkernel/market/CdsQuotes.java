package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.creditkernel.market.internal.cds.HazardBootstrap;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.market.internal.dates.Dates;
import org.jspecify.annotations.Nullable;

/**
 * One name's quotes of {@link StandardCds} contracts on one day, as par spreads or upfronts.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * HazardCurve hazard = CdsQuotes.builder(today, 0.4)
 *     .parSpread(Period.ofYears(1), 0.0073)
 *     .upfront(Period.ofYears(5), 0.01, 0.028)
 *     .build()
 *     .bootstrap(discount);
 * }</pre>
 */
public final class CdsQuotes implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // an unmodifiable list, which is serialisable
  private final List<Quote> quotes;

  /** A par spread is a coupon with no upfront. The tenor only names the quote in messages. */
  private record Quote(StandardCds contract, double upfront, @Nullable Period tenor)
      implements Serializable {
    @Override
    public String toString() {
      return "the "
          + (tenor == null ? "" : Dates.label(tenor) + " ")
          + "quote ("
          + (upfront == 0 ? "par spread " : "upfront " + upfront + " with coupon ")
          + contract.coupon()
          + " to "
          + contract.maturity()
          + ")";
    }
  }

  private CdsQuotes(List<Quote> quotes) {
    this.quotes = quotes;
  }

  /**
   * {@return a builder, which takes quotes in any order}
   *
   * @param tradeDate the day of the quotes, in the years 1900 to 2300
   * @param recovery the fraction recovered at default, from 0 to below 1
   * @throws IllegalArgumentException if either is out of range
   */
  public static Builder builder(LocalDate tradeDate, double recovery) {
    return new Builder(Dates.require("trade date", tradeDate), Limits.cdsRecovery(recovery));
  }

  /** Returns the quoted contracts, shortest first. A par spread is its contract's coupon. */
  public List<StandardCds> contracts() {
    return quotes.stream().map(Quote::contract).toList();
  }

  /**
   * {@return the curve on which {@link IsdaModel} reprices every quote, with a pillar at each
   * maturity}
   *
   * @param discount the curve whose time 0 is the trade date, as the result's is
   * @throws IllegalArgumentException naming the first quote that no hazard rate from 0 to 10,000
   *     matches
   */
  public HazardCurve bootstrap(DiscountCurve discount) {
    StandardCds longest = quotes.get(quotes.size() - 1).contract;
    PremiumSchedule premiums = longest.schedule();
    HazardBootstrap bootstrap = longest.bootstrap(discount, quotes.size());
    for (Quote quote : quotes) {
      StandardCds contract = quote.contract;
      PremiumSchedule schedule =
          premiums.shortened(contract.tradeDate(), contract.maturity(), contract.calendar().days);
      if (!bootstrap.add(schedule, contract.coupon(), quote.upfront)) {
        throw bootstrap.refusal(quote.toString());
      }
    }
    return new HazardCurve(bootstrap.curve());
  }

  CdsQuotes withParSpreads(ToDoubleFunction<StandardCds> spread) {
    List<Quote> moved = new ArrayList<>();
    for (Quote quote : quotes) {
      moved.add(
          new Quote(
              quote.contract.withCoupon(spread.applyAsDouble(quote.contract)), 0, quote.tenor));
    }
    return new CdsQuotes(moved);
  }

  /** Returns the clean upfronts of the {@link #contracts}. */
  double[] upfronts() {
    return quotes.stream().mapToDouble(Quote::upfront).toArray();
  }

  CdsQuotes withUpfronts(double[] upfronts) {
    List<Quote> moved = new ArrayList<>();
    for (int k = 0; k < upfronts.length; k++) {
      moved.add(new Quote(quotes.get(k).contract, upfronts[k], quotes.get(k).tenor));
    }
    return new CdsQuotes(moved);
  }

  private Object readResolve() {
    Steps.requireCount(quotes.size());
    StandardCds first = quotes.get(0).contract;
    Builder builder = builder(first.tradeDate(), first.recovery()).calendar(first.calendar());
    quotes.forEach(
        q -> builder.add(q.contract.maturity(), q.contract.coupon(), q.upfront, q.tenor));
    CdsQuotes checked = builder.build();
    if (!checked.equals(this)) {
      throw new IllegalArgumentException(
          "CDS quotes must be in order, and of one day and recovery");
    }
    return checked;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CdsQuotes that && quotes.equals(that.quotes);
  }

  @Override
  public int hashCode() {
    return quotes.hashCode();
  }

  @Override
  public String toString() {
    return "CdsQuotes[" + quotes.get(0).contract.tradeDate() + ", " + quotes + "]";
  }

  /** Collects 1 to 2,000 quotes. Not thread-safe. */
  public static final class Builder {
    private final LocalDate tradeDate;
    private final double recovery;
    private final List<Quote> quotes = new ArrayList<>();
    private BusinessCalendar calendar = BusinessCalendar.weekends();
    private CdsRoll roll = CdsRoll.SEMIANNUAL;

    private Builder(LocalDate tradeDate, double recovery) {
      this.tradeDate = tradeDate;
      this.recovery = recovery;
    }

    /**
     * Sets the business days of every quote.
     *
     * @param calendar by default, all days but weekends
     * @return this builder
     */
    public Builder calendar(BusinessCalendar calendar) {
      this.calendar = Objects.requireNonNull(calendar, "calendar");
      quotes.replaceAll(
          quote -> new Quote(quote.contract.withCalendar(calendar), quote.upfront, quote.tenor));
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
      quotes.replaceAll(
          q ->
              q.tenor == null
                  ? q
                  : quote(
                      roll.maturity(tradeDate, q.tenor), q.contract.coupon(), q.upfront, q.tenor));
      return this;
    }

    /**
     * Adds the par spread of a tenor.
     *
     * @param tenor a positive multiple of three months, up to 150 years
     * @param spread a decimal from 0 to 10
     * @return this builder
     * @throws IllegalArgumentException naming a value that is out of range
     */
    public Builder parSpread(Period tenor, double spread) {
      return upfront(tenor, Limits.spread("the par spread", spread), 0);
    }

    /**
     * Adds the par spread to a maturity.
     *
     * @param maturity a day after the trade date, within 150 years
     * @param spread a decimal from 0 to 10
     * @return this builder
     * @throws IllegalArgumentException naming a value that is out of range
     */
    public Builder parSpread(LocalDate maturity, double spread) {
      return upfront(maturity, Limits.spread("the par spread", spread), 0);
    }

    /**
     * Adds the upfront of a tenor.
     *
     * @param tenor a positive multiple of three months, up to 150 years
     * @param coupon the running spread, a decimal from 0 to 10
     * @param upfront what the buyer pays at settlement, before accrued premium: 0.05 for 5 points
     * @return this builder
     * @throws IllegalArgumentException naming a value that is out of range
     */
    public Builder upfront(Period tenor, double coupon, double upfront) {
      return add(roll.maturity(tradeDate, tenor), coupon, upfront, tenor.normalized());
    }

    /**
     * Adds the upfront to a maturity.
     *
     * @param maturity a day after the trade date, within 150 years
     * @param coupon the running spread, a decimal from 0 to 10
     * @param upfront what the buyer pays at settlement, before accrued premium: 0.05 for 5 points
     * @return this builder
     * @throws IllegalArgumentException naming a value that is out of range
     */
    public Builder upfront(LocalDate maturity, double coupon, double upfront) {
      return add(maturity, coupon, upfront, null);
    }

    private Builder add(LocalDate maturity, double coupon, double upfront, @Nullable Period tenor) {
      Steps.requireCount(quotes.size() + 1);
      quotes.add(quote(maturity, coupon, upfront, tenor));
      return this;
    }

    private Quote quote(LocalDate maturity, double coupon, double upfront, @Nullable Period tenor) {
      StandardCds contract = new StandardCds(tradeDate, maturity, coupon, recovery, calendar);
      return new Quote(contract, Limits.upfront(upfront), tenor);
    }

    /**
     * {@return the quotes}
     *
     * @throws IllegalArgumentException if there is none, or two have one maturity
     */
    public CdsQuotes build() {
      Steps.requireCount(quotes.size());
      List<Quote> sorted = new ArrayList<>(quotes);
      sorted.sort(Comparator.comparing(quote -> quote.contract.maturity()));
      for (int k = 1; k < sorted.size(); k++) {
        if (sorted.get(k).contract.maturity().equals(sorted.get(k - 1).contract.maturity())) {
          throw new IllegalArgumentException(
              sorted.get(k) + " has the same maturity as " + sorted.get(k - 1) + ": drop one");
        }
      }
      return new CdsQuotes(sorted);
    }
  }
}
