package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.QuotedCurve;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.jspecify.annotations.Nullable;

/**
 * The quotes of one discount curve. Deposits, swaps and OIS mix, and need a date. Zero rates, par
 * yields and forward rates each stand alone, at times in years.
 */
final class DayRates {
  private static final int MOST_QUOTES = 2000;

  /** What a rate is the rate of. */
  enum RateInstrument {
    DEPOSIT,
    SWAP,
    OIS,
    ZERO,
    PAR,
    FORWARD;

    boolean isDated() {
      return this == DEPOSIT || this == SWAP || this == OIS;
    }
  }

  /** A history holds many, so a quote keeps its line and not its row. */
  private record QuotedRate(RateInstrument kind, @Nullable Period tenor, double rate, long line) {}

  private final String file;
  private final MarketTerms terms;
  private final NavigableMap<Double, QuotedRate> quotes = new TreeMap<>();

  DayRates(String file, MarketTerms terms) {
    this.file = file;
    this.terms = terms;
  }

  /** Adds the quote of a line. If repeats are allowed, one that only says the same is dropped. */
  void add(RateInstrument kind, Cell tenor, double rate, long line, boolean allowsRepeats) {
    double years = tenor.tenor();
    if (!(years > 0)) {
      throw tenor.error("must be positive");
    }
    RateInstrument first = quotes.isEmpty() ? kind : kind();
    if (kind != first && !(kind.isDated() && first.isDated())) {
      throw error(
          line,
          "only deposit, swap and ois quotes can be mixed; give zero, par or forward rates alone");
    }
    if (kind == RateInstrument.SWAP && terms.currency() == null) {
      throw error(
          line,
          "a swap needs the currency, such as USD or EUR; give --currency, or \"currency\" in a model's curves");
    }
    QuotedRate same =
        quotes.put(
            years,
            new QuotedRate(kind, kind.isDated() ? MarketTerms.period(tenor) : null, rate, line));
    if (same != null && !(allowsRepeats && same.rate == rate && same.kind == kind)) {
      throw tenor.error("is also the tenor in row " + same.line + "; drop one");
    }
    if (quotes.size() > MOST_QUOTES) {
      throw error(line, "a curve has at most " + MOST_QUOTES + " quotes");
    }
  }

  List<String> tenors() {
    return quotes.entrySet().stream()
        .map(entry -> label(entry.getKey(), entry.getValue().tenor))
        .toList();
  }

  private static String label(double years, @Nullable Period tenor) {
    return tenor != null && tenor.toTotalMonths() == 0
        ? Math.round(365 * years) + "D"
        : Tenors.label(years);
  }

  /** Returns the deposits, swaps and OIS, or null if the quotes are of another kind. */
  @Nullable RateQuotes dated() {
    if (!kind().isDated()) {
      return null;
    }
    RateConventions currency = terms.currency();
    RateQuotes.Builder builder =
        RateQuotes.builder(currency == null ? RateConventions.USD : currency)
            .calendar(terms.calendar());
    if (terms.isda()) {
      builder.spotFromCurveDate(true);
    }
    for (QuotedRate quote : quotes.values()) {
      Period tenor = Objects.requireNonNull(quote.tenor);
      MarketTerms.at(
          file + ", row " + quote.line,
          () ->
              switch (quote.kind) {
                case DEPOSIT -> builder.deposit(tenor, quote.rate);
                case SWAP -> builder.swap(tenor, quote.rate);
                default -> builder.ois(tenor, quote.rate);
              });
    }
    return builder.build();
  }

  /** Returns the curve with a shift added to every quote. */
  QuotedCurve curve(@Nullable LocalDate date, double shift) {
    RateQuotes dated = dated();
    return MarketTerms.at(file, () -> build(dated, date, shift));
  }

  private RateInstrument kind() {
    return quotes.firstEntry().getValue().kind;
  }

  private IllegalArgumentException error(long line, String problem) {
    return new IllegalArgumentException(file + ", row " + line + ": " + problem);
  }

  private QuotedCurve build(@Nullable RateQuotes dated, @Nullable LocalDate date, double shift) {
    if (dated != null) {
      if (date == null) {
        throw new IllegalArgumentException(
            "deposit, swap and ois quotes need the valuation date; " + MarketTerms.GIVE_DATE);
      }
      return QuotedCurve.of(shift == 0 ? dated : dated.shifted(shift), date);
    }
    double[] times = quotes.keySet().stream().mapToDouble(time -> time).toArray();
    double[] rates = quotes.values().stream().mapToDouble(quote -> quote.rate + shift).toArray();
    return switch (kind()) {
      case ZERO -> QuotedCurve.byZeroRates(DiscountCurve.ofZeroRates(times, rates));
      case PAR -> QuotedCurve.ofParYields(times, rates);
      default -> QuotedCurve.byForwardRates(DiscountCurve.ofForwardRates(times, rates));
    };
  }
}
