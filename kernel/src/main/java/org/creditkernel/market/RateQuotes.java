package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.ParLoan;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.market.internal.dates.Dates;
import org.jspecify.annotations.Nullable;

/**
 * Quoted deposit, swap and OIS rates, from which the ISDA standard model builds its discount curve.
 * Immutable and thread-safe.
 */
public final class RateQuotes implements Serializable {
  private static final long serialVersionUID = 1;

  private final RateConventions conventions;
  private final BusinessCalendar calendar;
  private final boolean spotFromCurveDate;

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

  private RateQuotes(Builder builder) {
    conventions = builder.conventions;
    calendar = builder.calendar;
    spotFromCurveDate = Objects.requireNonNullElse(builder.spotFromCurveDate, calendar.isIsda());
    quotes = builder.quotes.stream().sorted(Comparator.comparingDouble(Quote::roughDays)).toList();
  }

  /**
   * {@return a builder, which takes quotes in any order}
   *
   * @param conventions the terms of the currency's instruments
   */
  public static Builder builder(RateConventions conventions) {
    return new Builder(conventions);
  }

  /**
   * {@return these quotes with the shift added to every rate}
   *
   * @param shift a decimal: 0.0001 for a basis point
   * @throws IllegalArgumentException if a rate would pass ±1
   */
  public RateQuotes shifted(double shift) {
    Builder builder = builder(conventions).calendar(calendar).spotFromCurveDate(spotFromCurveDate);
    quotes.forEach(quote -> builder.add(quote.kind, quote.tenor, quote.rate + shift));
    return builder.build();
  }

  /**
   * {@return the curve that reprices every quote, with a pillar at each maturity}
   *
   * @param date the day that is time 0, in the years 1900 to 2300
   * @throws IllegalArgumentException naming the quote, if no forward rate matches it or it ends on
   *     the same day as another
   */
  public DiscountCurve bootstrap(LocalDate date) {
    return DiscountCurve.of(loans(date));
  }

  /**
   * {@return the day on which every quoted instrument starts}
   *
   * @param date the curve's date, in the years 1900 to 2300
   * @throws IllegalArgumentException if the date is out of range
   */
  public LocalDate spotDate(LocalDate date) {
    Dates.require("date", date);
    LocalDate from = spotFromCurveDate ? date : calendar.following(date);
    return calendar.plusBusinessDays(from, conventions.spotDays());
  }

  List<ParLoan> loans(LocalDate date) {
    LocalDate spot = spotDate(date);
    List<ParLoan> loans = new ArrayList<>();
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
          switch (quote.kind) {
            case DEPOSIT -> conventions.depositDayCount();
            case SWAP -> conventions.swapDayCount();
            case OIS -> conventions.oisDayCount();
          };
      double[] times = new double[dates.length];
      double[] accruals = new double[dates.length];
      for (int j = 0; j < dates.length; j++) {
        times[j] = Dates.time(date, dates[j]);
        accruals[j] = j == 0 ? 0 : dayCount.yearFraction(dates[j - 1], dates[j]);
      }
      loans.add(new ParLoan(times, accruals, quote.rate, quote::toString));
    }
    return loans;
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
          case SWAP -> conventions.swapMonths();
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

  private Object readResolve() {
    return shifted(-0.0);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RateQuotes that
        && conventions == that.conventions
        && calendar.equals(that.calendar)
        && spotFromCurveDate == that.spotFromCurveDate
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

  /** Collects 1 to 2,000 quotes. Not thread-safe. */
  public static final class Builder {
    private final RateConventions conventions;
    private final List<Quote> quotes = new ArrayList<>();
    private BusinessCalendar calendar = BusinessCalendar.weekends();
    private @Nullable Boolean spotFromCurveDate;

    private Builder(RateConventions conventions) {
      this.conventions = Objects.requireNonNull(conventions, "conventions");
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
     * Sets where spot is counted from when the curve's date is no business day.
     *
     * @param fromCurveDate true for that date itself, which is ISDA's rule, and false for the next
     *     business day; by default, true with {@link BusinessCalendar#nym} and {@link
     *     BusinessCalendar#tyo} alone
     * @return this builder
     */
    public Builder spotFromCurveDate(boolean fromCurveDate) {
      spotFromCurveDate = fromCurveDate;
      return this;
    }

    /**
     * Adds a deposit at simple interest.
     *
     * @param tenor 1 to 366 days, or whole months up to 150 years
     * @param rate a decimal within ±1
     * @return this builder
     * @throws IllegalArgumentException if either is out of range, or the tenor is there already
     */
    public Builder deposit(Period tenor, double rate) {
      return add(Kind.DEPOSIT, tenor, rate);
    }

    /**
     * Adds a par swap against a term rate.
     *
     * @param tenor 1 to 366 days, or whole months up to 150 years
     * @param rate a decimal within ±1
     * @return this builder
     * @throws IllegalArgumentException if either is out of range, or the tenor is there already
     */
    public Builder swap(Period tenor, double rate) {
      return add(Kind.SWAP, tenor, rate);
    }

    /**
     * Adds a par overnight index swap, which up to a year is a single payment.
     *
     * @param tenor 1 to 366 days, or whole months up to 150 years
     * @param rate a decimal within ±1
     * @return this builder
     * @throws IllegalArgumentException if either is out of range, or the tenor is there already
     */
    public Builder ois(Period tenor, double rate) {
      return add(Kind.OIS, tenor, rate);
    }

    private Builder add(Kind kind, Period tenor, double rate) {
      Steps.requireCount(quotes.size() + 1);
      Quote quote = new Quote(kind, Dates.requireTenor(tenor), Limits.rate("the rate", rate));
      for (Quote earlier : quotes) {
        if (earlier.tenor.equals(quote.tenor)) {
          throw new IllegalArgumentException(
              "the " + quote + " has the same tenor as the " + earlier + ": drop one");
        }
      }
      quotes.add(quote);
      return this;
    }

    /**
     * {@return the quotes}
     *
     * @throws IllegalArgumentException if there is none
     */
    public RateQuotes build() {
      Steps.requireCount(quotes.size());
      return new RateQuotes(this);
    }
  }
}
