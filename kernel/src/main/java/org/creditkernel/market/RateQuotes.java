package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Quoted deposit, swap and OIS rates, from which the ISDA standard model builds its discount curve.
 * Rates are decimals within ±1, and tenors are 1 to 366 days or whole months up to 150 years.
 * Immutable and thread-safe.
 */
public final class RateQuotes implements Serializable {
  private static final long serialVersionUID = 1;

  private final RateConventions conventions;
  private final BusinessCalendar calendar;

  @SuppressWarnings("serial") // an unmodifiable list, which is serialisable
  private final List<Quote> quotes;

  private enum Kind {
    DEPOSIT,
    SWAP,
    OIS
  }

  private record Quote(Kind kind, Period tenor, double rate) implements Serializable {
    @SuppressWarnings("JavaPeriodGetDays") // The months are counted beside the days.
    double roughDays() {
      return 30.4 * (double) tenor.toTotalMonths() + tenor.getDays();
    }

    @Override
    public String toString() {
      return Dates.label(tenor) + " " + kind.name().toLowerCase(Locale.ROOT) + " at " + rate;
    }
  }

  private RateQuotes(RateConventions conventions, BusinessCalendar calendar, List<Quote> quotes) {
    this.conventions = conventions;
    this.calendar = calendar;
    this.quotes = quotes;
  }

  /** Returns a builder, which takes quotes in any order. */
  public static Builder builder(RateConventions conventions) {
    return new Builder(conventions);
  }

  /** Returns these quotes with the shift added to every rate: 0.0001 for a basis point. */
  public RateQuotes shifted(double shift) {
    Builder builder = builder(conventions).calendar(calendar);
    quotes.forEach(quote -> builder.add(quote.kind, quote.tenor, quote.rate + shift));
    return builder.build();
  }

  /**
   * Returns the curve that reprices every quote, with time 0 on the date and a pillar at each
   * maturity. Spot is counted from the first business day on or after the date.
   *
   * @throws IllegalArgumentException naming the quote, if no forward rate matches it or it ends on
   *     the same day as another
   */
  public DiscountCurve bootstrap(LocalDate date) {
    LocalDate open = calendar.following(Dates.require("date", date));
    LocalDate spot = calendar.plusBusinessDays(open, conventions.spotDays);
    ForwardBootstrap bootstrap = new ForwardBootstrap(quotes.size());
    LocalDate lastPillar = spot;
    for (Quote quote : quotes) {
      LocalDate[] dates = fixedLegDates(quote, spot);
      LocalDate maturity = dates[dates.length - 1];
      if (!maturity.isAfter(lastPillar)) {
        throw new IllegalArgumentException(
            "the " + quote + " ends on " + maturity + ", no later than a shorter quote: drop one");
      }
      lastPillar = maturity;
      DayCount dayCount =
          quote.kind == Kind.SWAP ? conventions.swapDayCount : conventions.moneyMarketDayCount;
      double[] times = new double[dates.length];
      double[] interest = new double[dates.length];
      for (int j = 0; j < dates.length; j++) {
        times[j] = Dates.time(date, dates[j]);
        interest[j] = j == 0 ? 0 : quote.rate * dayCount.yearFraction(dates[j - 1], dates[j]);
      }
      if (!bootstrap.addParLoan(times, interest, quote.rate)) {
        throw ForwardBootstrap.unmatched(quote.toString());
      }
    }
    return bootstrap.curve();
  }

  /** Spot and the payment dates, which are counted back from the unadjusted maturity. */
  private LocalDate[] fixedLegDates(Quote quote, LocalDate spot) {
    LocalDate maturity = spot.plus(quote.tenor);
    int months = (int) quote.tenor.toTotalMonths();
    if (months == 0) {
      return new LocalDate[] {spot, calendar.following(maturity)};
    }
    int period =
        switch (quote.kind) {
          case DEPOSIT -> months;
          case SWAP -> conventions.swapMonths;
          case OIS -> 12;
        };
    int count = (months + period - 1) / period;
    LocalDate[] dates = new LocalDate[count + 1];
    dates[0] = spot;
    for (int j = 1; j <= count; j++) {
      dates[j] = calendar.modifiedFollowing(maturity.minusMonths((long) period * (count - j)));
    }
    return dates;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RateQuotes that
        && conventions == that.conventions
        && calendar.equals(that.calendar)
        && quotes.equals(that.quotes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(conventions.name(), calendar, quotes);
  }

  @Override
  public String toString() {
    return "RateQuotes[" + conventions + ", " + calendar + ", " + quotes + "]";
  }

  /**
   * Collects quotes. A rate or tenor out of range, or a tenor given twice, is an {@link
   * IllegalArgumentException}. Not thread-safe.
   */
  public static final class Builder {
    private final RateConventions conventions;
    private final List<Quote> quotes = new ArrayList<>();
    private BusinessCalendar calendar = BusinessCalendar.weekends();

    private Builder(RateConventions conventions) {
      this.conventions = Objects.requireNonNull(conventions, "conventions");
    }

    /** Sets the business days; by default, all but weekends. */
    public Builder calendar(BusinessCalendar calendar) {
      this.calendar = Objects.requireNonNull(calendar, "calendar");
      return this;
    }

    /** Adds a deposit at simple interest. */
    public Builder deposit(Period tenor, double rate) {
      return add(Kind.DEPOSIT, tenor, rate);
    }

    /** Adds a par swap against a term rate. */
    public Builder swap(Period tenor, double rate) {
      return add(Kind.SWAP, tenor, rate);
    }

    /** Adds a par overnight index swap, which up to a year is a single payment. */
    public Builder ois(Period tenor, double rate) {
      return add(Kind.OIS, tenor, rate);
    }

    private Builder add(Kind kind, Period tenor, double rate) {
      StepCurve.requireCount(quotes.size() + 1);
      Quote quote = new Quote(kind, Dates.requireTenor(tenor), Limits.rate("rate", rate));
      for (Quote earlier : quotes) {
        if (earlier.tenor.equals(quote.tenor)) {
          throw new IllegalArgumentException(
              "the " + quote + " has the same tenor as the " + earlier + ": drop one");
        }
      }
      quotes.add(quote);
      return this;
    }

    /** Returns the quotes, of which there must be 1 to 2,000. */
    public RateQuotes build() {
      StepCurve.requireCount(quotes.size());
      return new RateQuotes(
          conventions,
          calendar,
          quotes.stream().sorted(Comparator.comparingDouble(Quote::roughDays)).toList());
    }
  }
}
