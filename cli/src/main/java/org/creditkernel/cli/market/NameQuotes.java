package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.CdsQuotes;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.market.QuoteKind;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.market.StandardCds;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * One name's CDS quotes on one day. With a date they are of standard contracts; without one, of
 * contracts whose maturities are exactly their tenors in years.
 */
public final class NameQuotes {
  private static final int MOST_QUOTES = 2000;

  private final String place;
  private final CurveKey key;
  private final @Nullable LocalDate date;
  private final double recovery;
  private final MarketTerms terms;
  private final List<QuotedCds> quotes = new ArrayList<>();

  /**
   * A quote.
   *
   * @param tenor the tenor or maturity as it was written
   * @param maturity null if there is no valuation date
   * @param time years to the maturity
   * @param kind what the value means
   * @param value a spread, or a clean upfront per unit of notional
   * @param coupon the contract's running spread, which for a par spread is the value
   */
  public record QuotedCds(
      String tenor,
      @Nullable LocalDate maturity,
      double time,
      QuoteKind kind,
      double value,
      double coupon) {}

  NameQuotes(
      String place, CurveKey key, @Nullable LocalDate date, double recovery, MarketTerms terms) {
    this.place = place;
    this.key = key;
    this.date = date;
    this.recovery = recovery;
    this.terms = terms;
  }

  /** Adds a quote, and returns true, unless it is of a 0M contract that has run out. */
  boolean add(Cell tenor, QuoteKind kind, double value, double coupon) {
    if (quotes.size() == MOST_QUOTES) {
      throw tenor.error("is one too many: a curve has at most " + MOST_QUOTES + " quotes");
    }
    LocalDate maturity = null;
    double time;
    if (date != null) {
      maturity = terms.cdsMaturity(tenor, date);
      time = (double) (maturity.toEpochDay() - date.toEpochDay()) / 365;
      if (!MarketTerms.isDate(tenor) && tenor.tenor() == 0 && !maturity.isAfter(date.plusDays(1))) {
        return false;
      }
    } else if (kind == QuoteKind.QUOTED_SPREAD
        || (kind == QuoteKind.UPFRONT && value != 0)
        || MarketTerms.isDate(tenor)
        || tenor.tenor() == 0) {
      throw tenor.error(
          "is a dated contract, which needs the valuation date; " + MarketTerms.GIVE_DATE);
    } else {
      time = tenor.tenor();
    }
    for (QuotedCds earlier : quotes) {
      if (earlier.time == time) {
        throw tenor.error("ends with the quote " + earlier.tenor + " of the same name; drop one");
      }
    }
    quotes.add(new QuotedCds(tenor.text(), maturity, time, kind, value, coupon));
    return true;
  }

  /** Returns the file, the row and the name, for messages. */
  public String place() {
    return place;
  }

  /** Returns the name, or an empty string. */
  public String name() {
    return key.name();
  }

  /** Returns the name with its tier, currency and clause. */
  public CurveKey key() {
    return key;
  }

  /** Returns the day of the quotes, if it is known. */
  public @Nullable LocalDate date() {
    return date;
  }

  /** Returns the fraction recovered at default. */
  public double recovery() {
    return recovery;
  }

  /** Returns the quotes, shortest first. */
  public List<QuotedCds> quotes() {
    return quotes.stream().sorted(Comparator.comparingDouble(QuotedCds::time)).toList();
  }

  /** Returns the curve that reprices the quotes, with a pillar for each. */
  public HazardCurve bootstrap(DiscountCurve discount) {
    return MarketTerms.at(
        place, () -> date == null ? undated(discount) : dated(date, discount).bootstrap(discount));
  }

  /** Returns the model shifted to the curve and to these quotes. */
  public ShiftedModel fit(FactorModel base, DiscountCurve discount) {
    return MarketTerms.at(
        place,
        () ->
            date == null
                ? ShiftedModel.of(base, discount, undated(discount))
                : ShiftedModel.of(base, discount, dated(date, discount)));
  }

  private HazardCurve undated(DiscountCurve discount) {
    List<QuotedCds> sorted = quotes();
    return HazardCurve.ofParSpreads(
        sorted.stream().mapToDouble(QuotedCds::time).toArray(),
        sorted.stream().mapToDouble(QuotedCds::coupon).toArray(),
        recovery,
        discount);
  }

  private CdsQuotes dated(LocalDate today, DiscountCurve discount) {
    CdsQuotes.Builder builder = CdsQuotes.builder(today, recovery).calendar(terms.calendar());
    for (QuotedCds quote : quotes) {
      if (quote.maturity != null) {
        double upfront =
            switch (quote.kind) {
              case PAR_SPREAD -> 0;
              case UPFRONT -> quote.value;
              case QUOTED_SPREAD ->
                  MarketTerms.at(
                          quote.tenor,
                          () -> IsdaModel.value(contract(quote), discount, quote.value))
                      .cleanUpfront();
            };
        builder.upfront(quote.maturity, quote.coupon, upfront);
      }
    }
    return builder.build();
  }

  /** Returns the contract of a dated quote. */
  StandardCds contract(QuotedCds quote) {
    return new StandardCds(
        Objects.requireNonNull(date),
        Objects.requireNonNull(quote.maturity),
        quote.coupon,
        recovery,
        terms.calendar());
  }

  /**
   * Returns a dated quote's value once its spread has moved, if it does. An upfront moves with the
   * quoted spread that stands for it.
   */
  public double moved(QuotedCds quote, DiscountCurve discount, @Nullable DoubleUnaryOperator move) {
    if (move == null || quote.kind != QuoteKind.UPFRONT) {
      return move == null ? quote.value : move.applyAsDouble(quote.value);
    }
    double spread =
        move.applyAsDouble(IsdaModel.quotedSpread(contract(quote), discount, quote.value));
    return IsdaModel.value(contract(quote), discount, spread).cleanUpfront();
  }
}
