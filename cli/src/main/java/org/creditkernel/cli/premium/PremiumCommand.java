package org.creditkernel.cli.premium;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.estimation.calibration.RiskPremium;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The default risk premium in CDS spreads, today or along a history of states. */
@Command(
    description = {
      "Split CDS par spreads into expected loss and a default risk premium. The premium is the spread less the spread with lambda and lambda0 at 0 for the firm's own factors, those that are not in the rate (Chen, Cheng, Fabozzi and Liu, 2006).",
      "",
      "Output: date, maturity, par_spread, par_spread_without_premium, premium, share (of the spread).",
      ""
    },
    footer = "%nExample:%n  creditkernel premium docs/examples/premium.json --maturities 1Y,5Y,10Y")
public final class PremiumCommand extends AbstractCommand {
  private static final int MAX_MATURITIES = 1000;

  @Parameters(
      index = "0",
      paramLabel = "MODEL.json",
      description = "A model with a hazard, such as calibrate writes for a firm.")
  private Path modelFile = Path.of("-");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "STATES.csv",
      description =
          "A column for each factor, such as calibrate writes (default: the model's values).")
  private @Nullable Path statesFile;

  @Option(
      names = "--maturities",
      paramLabel = "TENOR",
      split = ",",
      description = "Of the CDS (default: 5Y).")
  private List<String> maturities = new ArrayList<>();

  @Option(
      names = "--recovery",
      paramLabel = "FRACTION",
      description = "Of the CDS, as in the calibration (default: 0.4).")
  private double recovery = 0.4;

  @Mixin private RefusedRows refused = new RefusedRows();

  @Override
  public void run() {
    if (maturities.size() > MAX_MATURITIES) {
      throw new IllegalArgumentException(
          "--maturities takes at most " + MAX_MATURITIES + " tenors");
    }
    if (!(recovery >= 0 && recovery <= 1)) {
      throw new IllegalArgumentException(
          "--recovery must be from 0 to 1, not " + recovery + "; write 40% or 0.4");
    }
    ModelFile file = ModelFile.read(inputs(), modelFile);
    FactorModel model = file.factorModel();
    file.doubts().warnOfPremia(terminal());
    file.doubts().warnOfRecovery(terminal(), recovery);
    model.warnings().forEach(terminal()::warn);
    List<Cds> swaps = new ArrayList<>();
    for (String maturity : maturities.isEmpty() ? List.of("5Y") : maturities) {
      double years = Cell.ofOption("--maturities", maturity).tenor();
      swaps.add(MarketTerms.at("--maturities", () -> Cds.of(years, 0, recovery)));
    }
    RiskPremium premium = RiskPremium.of(model, swaps);
    try (CsvWriter csv =
        terminal()
            .csv(
                "date",
                "maturity",
                "par_spread",
                "par_spread_without_premium",
                "premium",
                "share")) {
      if (statesFile == null) {
        write(csv, "", swaps, premium.at(model.state()));
      } else {
        writeHistory(csv, statesFile, model, swaps, premium);
      }
    }
  }

  private void writeHistory(
      CsvWriter csv, Path file, FactorModel model, List<Cds> swaps, RiskPremium premium) {
    try (Table table = inputs().table(file, model.factorNames().toArray(new String[0]))) {
      List<Column> factors = model.factorNames().stream().map(table::column).toList();
      Column date = table.optionalColumn("date");
      refused.start(table);
      for (Row row : table) {
        try {
          double[] state =
              factors.stream().mapToDouble(column -> row.cell(column).number()).toArray();
          String day = date.isPresent() ? row.cell(date).dateOrMonthEnd().toString() : "";
          write(csv, day, swaps, MarketTerms.at(row.place(), () -> premium.at(state)));
        } catch (IllegalArgumentException problem) {
          refused.refuse(problem, terminal());
          swaps.forEach(swap -> csv.endBlankRow(""));
        }
      }
      refused.finish(table, terminal());
    }
  }

  private static void write(
      CsvWriter csv, String date, List<Cds> swaps, List<RiskPremium.Split> splits) {
    for (int i = 0; i < splits.size(); i++) {
      RiskPremium.Split split = splits.get(i);
      csv.text(date)
          .numbers(
              swaps.get(i).maturity(), split.parSpread(), split.withoutPremium(), split.premium())
          .numberOrEmpty(split.parSpread() == 0 ? Double.NaN : split.premium() / split.parSpread())
          .endRow();
    }
  }
}
