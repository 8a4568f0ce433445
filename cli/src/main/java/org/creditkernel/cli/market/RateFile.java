package org.creditkernel.cli.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.source.InputFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.QuotedCurve;
import org.creditkernel.market.RateQuotes;
import org.jspecify.annotations.Nullable;

/** The quotes of a discount curve, or a dated history of them, from a table or from ISDA's XML. */
public final class RateFile {
  /** A day's quotes serve for this many days more, to bridge weekends and holidays. */
  private static final int FRESH_DAYS = 7;

  private final String file;
  private final NavigableMap<LocalDate, DayRates> days;
  private final MarketTerms terms;
  private final Terminal terminal;
  private @Nullable LocalDate firstAsked;
  private boolean warned;

  private RateFile(
      String file, NavigableMap<LocalDate, DayRates> days, MarketTerms terms, Terminal terminal) {
    this.file = file;
    this.days = days;
    this.terms = terms;
    this.terminal = terminal;
    if (days.size() == 1) {
      // A fault in the only curve is the file's, and not that of the first trade to need it.
      days.firstEntry().getValue().dated();
    }
  }

  /** Reads a file, under the terms that the user has stated. */
  public static RateFile read(Inputs inputs, Path path, MarketTerms terms) {
    InputFile file = inputs.open(path);
    if (file.isXml()) {
      return readIsda(file, terms, inputs.terminal());
    }
    try (Table table =
        inputs.table(file, "instrument?", "rate?", "zero_rate?", "par_yield?", "forward_rate?")) {
      return read(table, terms, inputs.terminal());
    }
  }

  /** Reads a table that has not been read yet. */
  public static RateFile read(Table table, MarketTerms terms, Terminal terminal) {
    return new RateFile(table.file(), RateTable.read(table, terms), terms, terminal);
  }

  /** Reads ISDA's XML, and closes the file. */
  public static RateFile readIsda(InputFile file, MarketTerms terms, Terminal terminal) {
    try (file) {
      IsdaRates rates = IsdaRates.read(file, terms, terminal);
      return new RateFile(file.name(), rates.days(), rates.terms(), terminal);
    }
  }

  /** Returns the terms that the user stated, with what the file adds to them. */
  public MarketTerms terms() {
    return terms;
  }

  /** Returns the days that have quotes, in order, or none if the file is undated. */
  public List<LocalDate> dates() {
    return days.keySet().stream().filter(day -> !day.equals(RateTable.UNDATED)).toList();
  }

  /**
   * Returns the day if it is known, or else the file's only one if its quotes cannot do without.
   */
  public @Nullable LocalDate valuationDate(@Nullable LocalDate stated) {
    boolean implied = stated == null && dates().size() == 1 && quotes(null) != null;
    return implied ? days.firstKey() : stated;
  }

  /** Returns the curve on a date, which only deposits, swaps, OIS and histories need. */
  public DiscountCurve curve(@Nullable LocalDate date) {
    return curve(date, 0);
  }

  /** Returns the curve with a shift added to every quote. */
  public DiscountCurve curve(@Nullable LocalDate date, double shift) {
    return quoted(date, shift).curve();
  }

  /** Returns the tenors of a date's quotes, shortest first. */
  public List<String> tenors(@Nullable LocalDate date) {
    return on(date).tenors();
  }

  /** Returns {@link #curve(LocalDate, double)}, with how it follows from the quotes. */
  public QuotedCurve quoted(@Nullable LocalDate date, double shift) {
    return on(date).curve(valuationDate(date), shift);
  }

  /** Returns a date's deposits, swaps and OIS, or null if the quotes are of another kind. */
  public @Nullable RateQuotes quotes(@Nullable LocalDate date) {
    return on(date).dated();
  }

  private DayRates on(@Nullable LocalDate date) {
    if (days.size() == 1) {
      if (date != null && !warned) {
        checkSingleDay(date);
      }
      return days.firstEntry().getValue();
    }
    if (date == null) {
      throw new IllegalArgumentException(
          file + ": a history of curves needs the valuation date; " + MarketTerms.GIVE_DATE);
    }
    Map.Entry<LocalDate, DayRates> latest = days.floorEntry(date);
    if (latest == null || isFar(latest.getKey(), date)) {
      throw new IllegalArgumentException(
          "%s has no curve on %s or in the week before; its dates run from %s to %s"
              .formatted(file, date, days.firstKey(), days.lastKey()));
    }
    if (!latest.getKey().equals(date) && !warned) {
      warned = true;
      terminal.warn(
          "%s has no curve on %s, so the quotes of %s are used; other such dates take the latest too"
              .formatted(file, date, latest.getKey()));
    }
    return latest.getValue();
  }

  private void checkSingleDay(LocalDate date) {
    boolean undated = days.containsKey(RateTable.UNDATED);
    if (firstAsked == null) {
      firstAsked = undated ? date : days.firstKey();
    }
    if (isFar(firstAsked, date)) {
      warned = true;
      terminal.warn(
          file
              + (undated
                  ? ": one undated curve is used for both %s and %s".formatted(firstAsked, date)
                  : ": the curve of %s is used for %s".formatted(firstAsked, date))
              + "; give a history of curves, with a column date");
    }
  }

  private static boolean isFar(LocalDate one, LocalDate other) {
    return Math.abs(one.toEpochDay() - other.toEpochDay()) > FRESH_DAYS;
  }
}
