package org.creditkernel.cli.merton;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.model.structural.BlackCox;
import org.creditkernel.model.structural.Merton;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Merton's model for each firm in a file. */
@Command(
    description = {
      "Value firms' debt and equity in Merton's model, with spreads and default probabilities.",
      "",
      "Columns: face, maturity and rate; assets and sigma, or else equity and equity_volatility, from which they are inferred; and optionally id, drift (the real-world return on assets) and barrier (for Black and Cox's probability of touching it by maturity).",
      "Output: id, assets, sigma, equity, equity_volatility, debt, spread, recovery, distance_to_default, default_probability, real_world_probability, first_passage_probability.",
      ""
    },
    footer = "%nExample:%n  creditkernel merton docs/examples/firms.csv")
public final class MertonCommand extends AbstractCommand {
  /** A bare volatility above this is more likely a percentage. */
  private static final double LARGEST_BARE_VOLATILITY = 5;

  @Parameters(paramLabel = "FIRMS.csv", description = "One firm and maturity a row.")
  private Path file = Path.of("-");

  @Mixin private RefusedRows refused = new RefusedRows();

  @Override
  public void run() {
    try (Table table = inputs().table(file, "maturity", "rate");
        CsvWriter out =
            terminal()
                .csv(
                    "id",
                    "assets",
                    "sigma",
                    "equity",
                    "equity_volatility",
                    "debt",
                    "spread",
                    "recovery",
                    "distance_to_default",
                    "default_probability",
                    "real_world_probability",
                    "first_passage_probability")) {
      Column id = table.optionalColumn("id");
      FirmColumns firms = new FirmColumns(table);
      table.checkOtherColumns();
      refused.forEach(
          table,
          id,
          out,
          terminal(),
          row -> {
            out.text(table.id(row, id));
            for (double result : firms.results(row)) {
              out.numberOrEmpty(result);
            }
            out.endRow();
          });
    }
  }

  /** The columns that describe a firm. */
  private static final class FirmColumns {
    private final Column face;
    private final Column maturity;
    private final Column rate;
    private final Column assets;
    private final Column sigma;
    private final Column equity;
    private final Column equityVolatility;
    private final Column drift;
    private final Column barrier;

    FirmColumns(Table table) {
      face = table.column("face", "face_value");
      maturity = table.column("maturity");
      rate = table.column("rate");
      assets = table.optionalColumn("assets", "asset_value");
      sigma = table.optionalColumn("sigma", "asset_volatility");
      equity = table.optionalColumn("equity");
      equityVolatility = table.optionalColumn("equity_volatility");
      drift = table.optionalColumn("drift");
      barrier = table.optionalColumn("barrier");
    }

    double[] results(Row row) {
      boolean byAssets = hasAny(row, assets, sigma);
      if (byAssets == hasAny(row, equity, equityVolatility)) {
        throw row.error("give either assets and sigma, or equity and equity_volatility");
      }
      double value = row.cell(byAssets ? assets : equity).amount();
      double volatility = volatility(row.cell(byAssets ? sigma : equityVolatility));
      double owed = row.cell(face).amount();
      double years = row.cell(maturity).tenor();
      double r = row.cell(rate).yearlyRate("rate");
      double mu = row.cell(drift).rateOr(Double.NaN);
      double level = row.cell(barrier).amountOr(Double.NaN);
      try {
        Merton firm =
            byAssets
                ? new Merton(value, owed, years, volatility, r)
                : Merton.ofEquity(value, volatility, owed, years, r);
        return new double[] {
          firm.assets(),
          firm.sigma(),
          firm.equity(),
          firm.equityVolatility(),
          firm.debt(),
          firm.spread(),
          firm.recovery(),
          firm.distanceToDefault(),
          firm.defaultProbability(),
          Double.isNaN(mu) ? mu : firm.defaultProbability(mu),
          Double.isNaN(level)
              ? level
              : BlackCox.of(firm.assets(), level, firm.sigma(), r).defaultProbability(years)
        };
      } catch (IllegalArgumentException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
    }

    private static boolean hasAny(Row row, Column... columns) {
      return Stream.of(columns).anyMatch(column -> !row.cell(column).isMissing());
    }

    private static double volatility(Cell cell) {
      double volatility = cell.rate(Unit.DECIMAL);
      if (volatility > LARGEST_BARE_VOLATILITY && !cell.hasUnit()) {
        throw cell.error("looks like a percentage; write it as a decimal, or with %");
      }
      return volatility;
    }
  }
}
