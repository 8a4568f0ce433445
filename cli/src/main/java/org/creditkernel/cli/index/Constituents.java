package org.creditkernel.cli.index;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.market.CurveKey;
import org.creditkernel.cli.market.DayQuotes;
import org.creditkernel.cli.market.KeyColumns;
import org.creditkernel.cli.market.NameQuotes;
import org.creditkernel.cli.market.QuoteOptions;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.IndexCds;
import org.jspecify.annotations.Nullable;

/**
 * An index's names on one day, with their curves. None may be left out, or the sum would be wrong.
 */
final class Constituents {
  private final LocalDate date;
  private final List<IndexCds.Constituent> names = new ArrayList<>();

  private Constituents(DayQuotes quotes, Map<NameQuotes, Double> weights, DiscountCurve discount) {
    date = quotes.date();
    weights.forEach(
        (name, weight) ->
            names.add(new IndexCds.Constituent(name.bootstrap(discount), name.recovery(), weight)));
  }

  /** Reads the quotes of the day that the options name, or else of the given one. */
  static Constituents read(
      Inputs inputs,
      Path quoteFile,
      @Nullable Path weightFile,
      QuoteOptions options,
      RateFile rates,
      @Nullable LocalDate tradeDate) {
    LocalDate day = options.date() == null ? tradeDate : options.date();
    DayQuotes quotes =
        DayQuotes.read(
            inputs,
            quoteFile,
            options,
            rates.terms(),
            day,
            problem -> {
              throw problem;
            });
    Map<NameQuotes, Double> weights = new LinkedHashMap<>();
    if (weightFile == null) {
      for (NameQuotes curve : quotes.curves()) {
        weights.put(quotes.find(new CurveKey(curve.name(), "", "", ""), "the index"), 1.0);
      }
    } else {
      readWeights(inputs, weightFile, quotes, weights);
    }
    return new Constituents(quotes, weights, rates.curve(quotes.date()));
  }

  private static void readWeights(
      Inputs inputs, Path file, DayQuotes quotes, Map<NameQuotes, Double> weights) {
    try (Table table = inputs.table(file, "name", "weight")) {
      table.column("name");
      KeyColumns keys = new KeyColumns(table);
      Column column = table.column("weight");
      table.checkOtherColumns();
      for (Row row : table) {
        double weight = row.cell(column).number();
        if (weight < 0) {
          throw row.cell(column).error("must be at least 0");
        }
        // A name that has defaulted is listed with a weight of 0.
        if (weight > 0
            && weights.put(quotes.find(keys.of(row), row.place() + ": the weight"), weight)
                != null) {
          throw row.error("weighs its name a second time; drop one");
        }
      }
      if (weights.isEmpty()) {
        throw new IllegalArgumentException(table.file() + ": has no weight above 0");
      }
    }
  }

  List<IndexCds.Constituent> on(LocalDate tradeDate) {
    if (!tradeDate.equals(date)) {
      throw new IllegalArgumentException(
          "the trade is of "
              + tradeDate
              + ", but the names' quotes of "
              + date
              + "; give each day its own run");
    }
    return names;
  }
}
