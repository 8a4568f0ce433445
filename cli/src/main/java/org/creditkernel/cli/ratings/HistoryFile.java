package org.creditkernel.cli.ratings;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Words;
import org.creditkernel.cli.transitions.RatingTable;
import org.creditkernel.estimation.migration.RatingHistories;
import org.creditkernel.model.rating.RatingGenerator;

/** A table with a row for each rating action: the firm, the date and the new rating. */
final class HistoryFile {
  private HistoryFile() {}

  /** Estimates the generator. Without an end to the period, the last record's date is taken. */
  static RatingGenerator generator(
      Inputs inputs, Path file, List<String> ratings, DateRange period) {
    if (ratings.isEmpty()) {
      throw new IllegalArgumentException(
          "--histories needs --names, the ratings from the best to the worst");
    }
    RatingHistories histories = new RatingHistories(ratings);
    Map<String, String> firms = new HashMap<>();
    LocalDate last = LocalDate.MIN;
    try (Table table = inputs.table(file, "date", "rating")) {
      Column firm = table.column("firm", "issuer", "name", "id");
      Column date = table.column("date");
      Column rating = table.column("rating");
      for (Row row : table) {
        LocalDate day = row.cell(date).dateOrMonthEnd();
        last = day.isAfter(last) ? day : last;
        if (row.cell(firm).text().isEmpty()) {
          throw row.error("names no firm");
        }
        String typed = row.cell(firm).text();
        String name = firms.computeIfAbsent(Words.folded(typed), key -> typed);
        try {
          add(histories, ratings, name, day, row.cell(rating).text());
        } catch (IllegalArgumentException problem) {
          throw row.error(String.valueOf(problem.getMessage()));
        }
      }
    }
    boolean open = period.last().equals(LocalDate.MAX);
    LocalDate end = open ? last : period.last();
    RatingGenerator generator =
        MarketTerms.at(Inputs.nameOf(file), () -> histories.generator(period.first(), end));
    if (open) {
      inputs
          .terminal()
          .note(
              "firms count as observed until the last record, " + last + "; --to sets another end");
    }
    return generator;
  }

  private static void add(
      RatingHistories histories, List<String> ratings, String firm, LocalDate day, String state) {
    String word = state.toLowerCase(Locale.ROOT);
    if (!ratings.contains(state) && RatingTable.DEFAULT.contains(word)) {
      histories.defaulted(firm, day);
    } else if (!ratings.contains(state) && RatingTable.WITHDRAWN.contains(word)) {
      histories.withdrawn(firm, day);
    } else {
      histories.rated(firm, day, state);
    }
  }
}
