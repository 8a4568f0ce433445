package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.market.MarketOptions;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.market.DiscountCurve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for what a calibration reads besides its panels of quotes, as a picocli mixin. */
final class SideFiles {
  private static final int MAX_SERIES = 100;

  @Option(
      names = "--discount",
      paramLabel = "CURVE.csv",
      description =
          "In place of rates to fit: a discount curve, as bootstrap reads it. The curve of the firms' last date serves on every date.")
  private @Nullable Path discount;

  @Mixin private MarketOptions market = new MarketOptions();

  @Option(
      names = "--explain",
      paramLabel = "SERIES.csv",
      description =
          "Dated series, such as a stock index, on which to regress each firm's CDS spread and risk premium.")
  private @Nullable Path explanatory;

  boolean hasCurve() {
    return discount != null;
  }

  DiscountCurve curve(Inputs inputs, LocalDate date) {
    return RateFile.read(inputs, Objects.requireNonNull(discount), market.terms(inputs))
        .curve(date);
  }

  List<Comovement.Explanatory> series(Inputs inputs) {
    if (explanatory == null) {
      return List.of();
    }
    DatedPanel panel = inputs.panel(explanatory, new DateRange(), Unit.DECIMAL);
    if (panel.names().size() > MAX_SERIES) {
      throw new IllegalArgumentException(
          panel.file() + ": --explain takes at most " + MAX_SERIES + " series");
    }
    List<Comovement.Explanatory> all = new ArrayList<>();
    for (int k = 0; k < panel.names().size(); k++) {
      double[] values = panel.column(k);
      String name = panel.names().get(k);
      boolean taken = name.equals("rate") || name.equals("spread");
      all.add(
          Comovement.Explanatory.of(
              taken ? name + " (given)" : name, panel.dates(), date -> values[date]));
    }
    return all;
  }
}
