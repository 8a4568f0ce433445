package org.creditkernel.cli.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.RateConventions;
import org.creditkernel.market.RateQuotes;
import org.jspecify.annotations.Nullable;

/**
 * The quotes of a discount curve, in the columns {@code instrument,tenor,rate} and in any order.
 * Deposits, swaps and OIS mix, and need a date. Zero rates, par yields and forward rates each stand
 * alone, at times in years.
 */
public final class RateFile {
  private static final int MOST_QUOTES = 2000;

  private enum RateInstrument {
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

  private record QuotedRate(RateInstrument kind, Cell tenor, double rate, Row row) {}

  private final String file;
  private final NavigableMap<Double, QuotedRate> quotes;
  private final RateInstrument kind;
  private final @Nullable RateQuotes dated;

  private RateFile(String file, NavigableMap<Double, QuotedRate> quotes, MarketTerms terms) {
    this.file = file;
    this.quotes = quotes;
    kind = quotes.firstEntry().getValue().kind;
    for (QuotedRate quote : quotes.values()) {
      if (quote.kind != kind && !(quote.kind.isDated() && kind.isDated())) {
        throw quote.row.error(
            "only deposit, swap and ois quotes can be mixed; give zero, par or forward rates alone");
      }
    }
    dated = kind.isDated() ? datedQuotes(terms) : null;
  }

  /**
   * Reads a file. One without the column {@code instrument} names the kind in its rate's column.
   */
  public static RateFile read(Inputs inputs, Path path, MarketTerms terms) {
    try (Table table = inputs.table(path)) {
      RateInstrument only = table.has("instrument") ? null : kindOfColumn(table);
      Column instrument = only == null ? table.column("instrument") : null;
      Column rate = table.column(only == null ? "rate" : rateColumn(only));
      Column tenor = table.column("tenor", "time", "maturity");
      table.checkOtherColumns();
      NavigableMap<Double, QuotedRate> quotes = new TreeMap<>();
      for (Row row : table) {
        RateInstrument kind =
            instrument == null
                ? Objects.requireNonNull(only)
                : row.cell(instrument).word(RateInstrument.class);
        QuotedRate quote = new QuotedRate(kind, row.cell(tenor), row.cell(rate).rate(), row);
        if (!(quote.tenor.tenor() > 0)) {
          throw quote.tenor.error("must be positive");
        }
        QuotedRate same = quotes.put(quote.tenor.tenor(), quote);
        if (same != null) {
          throw quote.tenor.error("is also the tenor in row " + same.row.line() + "; drop one");
        }
        if (quotes.size() > MOST_QUOTES) {
          throw row.error("a curve has at most " + MOST_QUOTES + " quotes");
        }
      }
      if (quotes.isEmpty()) {
        throw new IllegalArgumentException(
            table.file() + ": has no quotes; add rows such as deposit,6M,0.05");
      }
      return new RateFile(table.file(), quotes, terms);
    }
  }

  private static @Nullable RateInstrument kindOfColumn(Table table) {
    return Arrays.stream(RateInstrument.values())
        .filter(kind -> !kind.isDated() && table.has(rateColumn(kind)))
        .findFirst()
        .orElse(null);
  }

  private static String rateColumn(RateInstrument kind) {
    return kind == RateInstrument.ZERO
        ? "zero_rate"
        : kind == RateInstrument.PAR ? "par_yield" : "forward_rate";
  }

  private RateQuotes datedQuotes(MarketTerms terms) {
    // The currencies differ in their swaps alone.
    RateConventions currency = terms.currency();
    RateQuotes.Builder builder =
        RateQuotes.builder(currency == null ? RateConventions.USD : currency)
            .calendar(terms.calendar());
    for (QuotedRate quote : quotes.values()) {
      if (quote.kind == RateInstrument.SWAP && currency == null) {
        throw quote.row.error(
            "a swap needs the currency, USD or EUR; give --currency, or \"currency\" in a model's curves");
      }
      Period tenor = MarketTerms.period(quote.tenor);
      MarketTerms.at(
          quote.row.place(),
          () ->
              switch (quote.kind) {
                case DEPOSIT -> builder.deposit(tenor, quote.rate);
                case SWAP -> builder.swap(tenor, quote.rate);
                default -> builder.ois(tenor, quote.rate);
              });
    }
    return builder.build();
  }

  /** Returns the curve on a date, which only deposits, swaps and OIS need. */
  public DiscountCurve curve(@Nullable LocalDate date) {
    return curve(date, 0);
  }

  /** Returns the curve with a shift added to every quote. */
  public DiscountCurve curve(@Nullable LocalDate date, double shift) {
    return MarketTerms.at(file, () -> build(date, shift));
  }

  private DiscountCurve build(@Nullable LocalDate date, double shift) {
    if (dated != null) {
      if (date == null) {
        throw new IllegalArgumentException(
            "deposit, swap and ois quotes need the valuation date; " + MarketTerms.GIVE_DATE);
      }
      return (shift == 0 ? dated : dated.shifted(shift)).bootstrap(date);
    }
    double[] times = quotes.keySet().stream().mapToDouble(time -> time).toArray();
    double[] rates = quotes.values().stream().mapToDouble(quote -> quote.rate + shift).toArray();
    return switch (kind) {
      case ZERO -> DiscountCurve.ofZeroRates(times, rates);
      case PAR -> DiscountCurve.ofParYields(times, rates);
      default -> DiscountCurve.ofForwardRates(times, rates);
    };
  }
}
