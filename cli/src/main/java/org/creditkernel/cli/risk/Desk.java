package org.creditkernel.cli.risk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.creditkernel.cli.market.DayQuotes;
import org.creditkernel.cli.market.NameQuotes;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.market.BookRisk;
import org.creditkernel.market.CreditBook;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.QuoteKind;
import org.jspecify.annotations.Nullable;

/** A day's market, and a book on it. Names are numbered as the book first meets them. */
final class Desk {
  /** In place of a name's number, for a row that has no curve. */
  static final int NO_NAME = -1;

  // In place of a trade's number, for a row that is not in the kernel's book.
  static final int MATURED = -1;
  static final int SKIPPED = -2;

  final RateFile rates;
  final DayQuotes day;
  final List<LocalDate> maturities;
  final List<String> tenors;

  final List<NameQuotes> names = new ArrayList<>();

  /** One for each row of the book's file. */
  final List<BookedTrade> rows = new ArrayList<>();

  private final CreditBook.Builder builder;
  private final Map<NameQuotes, Integer> numbers = new HashMap<>();
  private int trades;
  private @Nullable CreditBook book;

  /**
   * A row of the book.
   *
   * @param name its name's number
   * @param trade its number in the kernel's book
   * @param perRecovery what it gains at a default from a recovery that is higher by 1
   */
  record BookedTrade(String id, int name, int trade, double perRecovery) {}

  Desk(RateFile rates, DayQuotes day) {
    this.rates = rates;
    this.day = day;
    NavigableMap<LocalDate, String> quoted = day.tenors();
    maturities = List.copyOf(quoted.keySet());
    tenors = List.copyOf(quoted.values());
    builder =
        CreditBook.builder(day.date())
            .calendar(rates.terms().calendar())
            .maturities(maturities.toArray(LocalDate[]::new));
  }

  /** Adds a trade, which the action gives to the kernel's book under its name's number. */
  void add(
      String id,
      NameQuotes curve,
      double perRecovery,
      BiConsumer<CreditBook.Builder, String> action) {
    int name = numberOf(curve);
    action.accept(builder, Integer.toString(name));
    rows.add(new BookedTrade(id, name, trades++, perRecovery));
  }

  /** Adds a row that has matured, whose name may have no curve any more. */
  void addMatured(String id, @Nullable NameQuotes curve) {
    rows.add(new BookedTrade(id, curve == null ? NO_NAME : numberOf(curve), MATURED, 0));
  }

  void addSkipped(String id) {
    rows.add(new BookedTrade(id, NO_NAME, SKIPPED, 0));
  }

  private int numberOf(NameQuotes curve) {
    Integer known = numbers.get(curve);
    if (known != null) {
      return known;
    }
    List<QuoteKind> kinds =
        new ArrayList<>(Collections.nCopies(maturities.size(), QuoteKind.PAR_SPREAD));
    List<Double> coupons = new ArrayList<>(Collections.nCopies(maturities.size(), 0.0));
    for (NameQuotes.QuotedCds quote : curve.quotes()) {
      kinds.set(tenorOf(quote), quote.kind());
      coupons.set(tenorOf(quote), quote.coupon());
    }
    builder.name(Integer.toString(names.size()), kinds, coupons);
    numbers.put(curve, names.size());
    names.add(curve);
    return names.size() - 1;
  }

  int tenorOf(NameQuotes.QuotedCds quote) {
    return Collections.binarySearch(maturities, Objects.requireNonNull(quote.maturity()));
  }

  int trades() {
    return trades;
  }

  String label(int name) {
    return names.get(name).key().label();
  }

  /**
   * Returns the book, to which no more may be added, on the discount curve with its quotes shifted.
   */
  BookRisk risk(double rateShift) {
    if (book == null) {
      if (names.isEmpty()) {
        numberOf(day.curves().get(0));
      }
      book = builder.build();
    }
    return book.risk(rates.quoted(day.date(), rateShift));
  }

  /** Builds every name's curve under a scenario, and says why each that has none was refused. */
  Map<Integer, String> tick(BookRisk risk, Scenario scenario) {
    DiscountCurve discount = rates.curve(day.date());
    double[][] quotes = new double[maturities.size()][names.size()];
    Arrays.stream(quotes).forEach(row -> Arrays.fill(row, Double.NaN));
    double[] recoveries = new double[names.size()];
    Map<Integer, String> refusals = new TreeMap<>();
    for (int name = 0; name < names.size(); name++) {
      NameQuotes curve = names.get(name);
      try {
        for (NameQuotes.QuotedCds quote : curve.quotes()) {
          quotes[tenorOf(quote)][name] =
              curve.moved(quote, discount, scenario.spreads(curve, tenorOf(quote)));
        }
        recoveries[name] = scenario.recovery(curve);
      } catch (IllegalArgumentException problem) {
        recoveries[name] = Double.NaN;
        refusals.put(name, String.valueOf(problem.getMessage()));
      }
    }
    risk.tick(quotes, recoveries);
    for (BookRisk.Refusal refusal : risk.refusals()) {
      int tenor = refusal.tenor();
      refusals.putIfAbsent(
          Integer.valueOf(refusal.name()),
          tenor < 0
              ? refusal.reason()
              : refusal.reason().replace(maturities.get(tenor).toString(), tenors.get(tenor)));
    }
    return refusals;
  }
}
