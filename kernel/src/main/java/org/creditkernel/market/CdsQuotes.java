package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
   * Returns a builder, which takes quotes in any order.
   *
   * @param recovery the fraction recovered at default, from 0 to below 1
   */
  public static Builder builder(LocalDate tradeDate, double recovery) {
    return new Builder(Dates.require("trade date", tradeDate), Limits.cdsRecovery(recovery));
  }

  /** Returns the quoted contracts, shortest first. A par spread is its contract's coupon. */
  public List<StandardCds> contracts() {
    return quotes.stream().map(Quote::contract).toList();
  }

  /**
   * Returns the curve on which {@link IsdaModel} reprices every quote, with a pillar at each
   * maturity. Time 0 of both curves is the trade date.
   *
   * @throws IllegalArgumentException naming the first quote that no hazard rate from 0 to 10,000
   *     matches
   */
  public HazardCurve bootstrap(DiscountCurve discount) {
    HazardBootstrap bootstrap =
        new HazardBootstrap(discount, quotes.get(0).contract.recovery(), quotes.size());
    for (Quote quote : quotes) {
      StandardCds contract = quote.contract;
      if (!bootstrap.add(PremiumSchedule.of(contract), contract.coupon(), quote.upfront)) {
        throw bootstrap.refusal(quote.toString());
      }
    }
    return bootstrap.curve();
  }

  /** Returns the par spreads of these contracts on the curves, each raised by the shift. */
  CdsQuotes shiftedParSpreads(DiscountCurve discount, HazardCurve hazard, double shift) {
    List<Quote> shifted = new ArrayList<>();
    for (Quote quote : quotes) {
      double spread = IsdaModel.value(quote.contract, discount, hazard).parSpread();
      shifted.add(new Quote(quote.contract.withCoupon(spread + shift), 0, quote.tenor));
    }
    return new CdsQuotes(shifted);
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

  /**
   * Collects 1 to 2,000 quotes. Spreads and coupons are decimals from 0 to 10; an upfront is clean,
   * per unit of notional, and paid by the buyer. A value out of range, or two quotes of one
   * maturity, is an {@link IllegalArgumentException}. Not thread-safe.
   */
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

    /** Sets the business days of every quote; by default, all but weekends. */
    public Builder calendar(BusinessCalendar calendar) {
      this.calendar = Objects.requireNonNull(calendar, "calendar");
      return this;
    }

    /** Sets the rule that turns every tenor into a maturity; by default, the semiannual one. */
    public Builder roll(CdsRoll roll) {
      this.roll = Objects.requireNonNull(roll, "roll");
      return this;
    }

    /** Adds the par spread of a tenor. */
    public Builder parSpread(Period tenor, double spread) {
      return upfront(tenor, Limits.spread("par spread", spread), 0);
    }

    /** Adds the par spread to a maturity. */
    public Builder parSpread(LocalDate maturity, double spread) {
      return upfront(maturity, Limits.spread("par spread", spread), 0);
    }

    /** Adds the upfront of a tenor. */
    public Builder upfront(Period tenor, double coupon, double upfront) {
      return add(roll.maturity(tradeDate, tenor), coupon, upfront, tenor.normalized());
    }

    /** Adds the upfront to a maturity. */
    public Builder upfront(LocalDate maturity, double coupon, double upfront) {
      return add(maturity, coupon, upfront, null);
    }

    private Builder add(LocalDate maturity, double coupon, double upfront, @Nullable Period tenor) {
      StepCurve.requireCount(quotes.size() + 1);
      StandardCds contract = StandardCds.of(tradeDate, maturity, coupon, recovery);
      quotes.add(new Quote(contract, Limits.upfront(upfront), tenor));
      return this;
    }

    /** Returns the quotes. */
    public CdsQuotes build() {
      StepCurve.requireCount(quotes.size());
      List<Quote> sorted = new ArrayList<>(quotes.size());
      for (Quote quote : quotes) {
        LocalDate maturity =
            quote.tenor == null ? quote.contract.maturity() : roll.maturity(tradeDate, quote.tenor);
        StandardCds contract =
            new StandardCds(tradeDate, maturity, quote.contract.coupon(), recovery, calendar);
        sorted.add(new Quote(contract, quote.upfront, quote.tenor));
      }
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
