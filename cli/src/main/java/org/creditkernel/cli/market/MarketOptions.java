package org.creditkernel.cli.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Rows;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.CdsRoll;
import org.creditkernel.market.RateConventions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give {@link MarketTerms}. */
public final class MarketOptions {
  private static final int MOST_HOLIDAYS = 100_000;

  @Option(
      names = "--currency",
      paramLabel = "CODE",
      description =
          "The conventions of the curve's rates: USD, EUR, GBP, JPY, CHF or AUD. Swaps need it.")
  private @Nullable String currency;

  @Option(
      names = "--calendar",
      paramLabel = "NAME",
      description =
          "One of ISDA's calendars: NYM for USD, TYO for JPY, or none. Each also counts spot from a weekend's own date.")
  private @Nullable String calendar;

  @Option(
      names = "--holidays",
      paramLabel = "FILE",
      description = "Holidays besides those: a date in the first column of each row.")
  private @Nullable Path holidays;

  @Option(
      names = "--roll",
      paramLabel = "RULE",
      description =
          "How a CDS tenor becomes a maturity: semiannual or quarterly. By default, quarterly for"
              + " trades before 2015-12-20, and semiannual since.")
  private @Nullable String roll;

  /** Makes the options, for picocli to fill in. */
  public MarketOptions() {}

  /** Returns the terms, reading the file of holidays if there is one. */
  public MarketTerms terms(Inputs inputs) {
    BusinessCalendar named =
        calendar == null
            ? BusinessCalendar.weekends()
            : MarketTerms.calendar(Cell.ofOption("--calendar", calendar));
    return new MarketTerms(
        currency == null ? null : Cell.ofOption("--currency", currency).word(RateConventions.class),
        holidays == null ? named : withHolidays(named, inputs, holidays),
        roll == null ? null : Cell.ofOption("--roll", roll).word(CdsRoll.class),
        calendar != null);
  }

  private static BusinessCalendar withHolidays(BusinessCalendar named, Inputs inputs, Path file) {
    try (Rows rows = inputs.rows(file)) {
      List<LocalDate> dates = new ArrayList<>();
      for (Row row : rows.toList(MOST_HOLIDAYS)) {
        Cell first = row.cell(0);
        boolean heading = dates.isEmpty() && first.text().chars().noneMatch(Character::isDigit);
        if (!heading) {
          dates.add(first.date());
        }
      }
      if (dates.isEmpty()) {
        throw new IllegalArgumentException(rows.file() + ": has no dates in its first column");
      }
      return MarketTerms.at(rows.file(), () -> named.withHolidays(dates));
    }
  }
}
