package org.creditkernel.cli.ratings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.transitions.GeneratorJson;
import org.creditkernel.estimation.migration.ScaleFit;
import org.creditkernel.estimation.migration.ScaleFit.RatedSpread;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.rating.RatingModel;

/** Fits a model's scale to a table of spreads by rating, and prints its weights. */
final class SpreadsByRating {
  private static final int MAX_ROWS = 1_000_000;

  private SpreadsByRating() {}

  static void fit(Inputs inputs, Path file, RatingModel guess, double recovery) {
    List<RatedSpread> spreads = new ArrayList<>();
    try (Table table = inputs.table(file, "rating", "spread")) {
      table.reserve(guess.factorNames());
      Column rating = table.column("rating");
      Column maturity = table.column("maturity", "horizon");
      Column spread = table.column("spread");
      List<Column> factors = guess.factorNames().stream().map(table::exactColumn).toList();
      for (Row row : table) {
        if (spreads.size() == MAX_ROWS) {
          throw row.error("is past the limit of a million spreads");
        }
        List<Double> state = new ArrayList<>();
        for (Column factor : factors) {
          state.add(factor.isPresent() ? row.cell(factor).number() : guess.state()[state.size()]);
        }
        double years = row.cell(maturity).tenor();
        spreads.add(
            new RatedSpread(
                GeneratorJson.rating(row.cell(rating), guess.generator()),
                MarketTerms.at(
                    row.place(), () -> Bond.of(years).withRecovery(recovery, RecoveryOf.FACE)),
                state,
                row.cell(spread).rate()));
      }
    }
    ScaleFit fit = MarketTerms.at(Inputs.nameOf(file), () -> ScaleFit.of(guess, spreads));
    Terminal terminal = inputs.terminal();
    try (CsvWriter out = terminal.csv("term", "weight")) {
      fit.model().scale().forEach((term, weight) -> out.text(term).number(weight).endRow());
    }
    terminal.note(
        "the scale fits "
            + spreads.size()
            + " spreads with an RMSE of "
            + Digits.fixed(1e4 * fit.rmse(), 1)
            + " bp");
    double mean = spreads.stream().mapToDouble(RatedSpread::spread).average().orElse(0);
    if (fit.rmse() > mean / 2) {
      terminal.warn(
          "that is over half of the mean spread; check the units of the spreads and the factors");
    }
    if (!fit.identified()) {
      terminal.warn(
          "these spreads cannot identify the weights; add other states of the factors, or other maturities");
    }
  }
}
