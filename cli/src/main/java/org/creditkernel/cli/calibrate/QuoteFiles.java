package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.creditkernel.cli.calibrate.Source.PanelKind;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.creditkernel.estimation.calibration.QuotedBond;
import org.creditkernel.estimation.calibration.Quotes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name panels of quotes, as a picocli mixin, and the reading of those panels. */
final class QuoteFiles {
  /**
   * Rates that never reach 0.2 percent, and spreads that never reach 1 bp, suggest another unit.
   */
  private static final double LEAST_PLAUSIBLE_RATE = 0.002;

  private static final double LEAST_PLAUSIBLE_SPREAD = 1e-4;
  private static final double LEAST_USUAL_SPREAD = 15e-4;

  @Option(
      names = "--zero-yields",
      paramLabel = "PANEL.csv",
      description = "Continuously compounded zero yields.")
  private @Nullable Path zeroYields;

  @Option(names = "--par-yields", paramLabel = "PANEL.csv", description = "Treasury par yields.")
  private @Nullable Path parYields;

  @Option(
      names = "--swap-rates",
      paramLabel = "PANEL.csv",
      description = "Deposit rates up to 1Y, and par swap rates beyond.")
  private @Nullable Path swapRates;

  @Option(
      names = "--treasury-prices",
      paramLabel = "PANEL.csv",
      description = "Clean prices per 100 of the Treasuries in --bonds.")
  private @Nullable Path treasuryPrices;

  @Option(
      names = "--cds",
      paramLabel = "PANEL.csv",
      arity = "1..*",
      description = "CDS par spreads, one file a firm.")
  private List<Path> cds = new ArrayList<>();

  @Option(
      names = "--common",
      paramLabel = "PANEL.csv",
      description =
          "CDS par spreads of an index, for the first hazard factor, which the firms then share.")
  private @Nullable Path common;

  @Option(
      names = "--bond-prices",
      paramLabel = "PANEL.csv",
      arity = "1..*",
      description = "Clean prices per 100 of the bonds in --bonds, one file a firm.")
  private List<Path> bondPrices = new ArrayList<>();

  @Option(
      names = "--bonds",
      paramLabel = "TERMS.csv",
      description =
          "id, type (treasury, bond), maturity (a date), coupon, frequency, recovery, recovery_of.")
  private @Nullable Path bonds;

  @Mixin private DateRange range = new DateRange();

  @Option(
      names = "--maturities",
      paramLabel = "TENOR",
      split = ",",
      description = "The columns of the rates to use, such as 1Y,2Y,30Y (default: all).")
  private List<String> maturities = new ArrayList<>();

  @Option(
      names = "--cds-maturities",
      paramLabel = "TENOR",
      split = ",",
      description = "The columns of the CDS to use (default: all).")
  private List<String> cdsMaturities = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Of the rates: percent (default), decimal or bp.")
  private @Nullable Unit unit;

  @Option(
      names = "--cds-unit",
      paramLabel = "UNIT",
      description = "Of the spreads: bp (default), percent or decimal.")
  private @Nullable Unit cdsUnit;

  @Option(names = "--recovery", paramLabel = "FRACTION", description = "Of the CDS (default: 0.4).")
  private @Nullable Double recovery;

  @Option(
      names = "--swap-frequency",
      paramLabel = "N",
      description = "Fixed payments a year (default: 2).")
  private @Nullable Integer swapFrequency;

  private double usualRecovery = 0.4;
  private int usualFrequency = 2;

  /** Makes the terms of an earlier fit those that apply where no option is given. */
  void follow(SavedFit fit) {
    usualRecovery = fit.kind() == PanelKind.CDS_SPREADS ? fit.terms() : usualRecovery;
    usualFrequency = fit.kind() == PanelKind.SWAP_RATES ? (int) fit.terms() : usualFrequency;
  }

  private double recovery() {
    return recovery == null ? usualRecovery : recovery;
  }

  private int swapFrequency() {
    return swapFrequency == null ? usualFrequency : swapFrequency;
  }

  /** Returns the file of the factor that firms share, if there is one. */
  Optional<Path> commonFile() {
    return Optional.ofNullable(common);
  }

  boolean hasRates() {
    return zeroYields != null || parYields != null || swapRates != null || treasuryPrices != null;
  }

  /** Returns the firms' files. */
  List<Path> firmFiles() {
    List<Path> files = new ArrayList<>(cds);
    files.addAll(bondPrices);
    return files;
  }

  /** Reads the file at this position of {@link #firmFiles}. */
  Source firm(int position, Inputs inputs, Terminal terminal) {
    Path file = firmFiles().get(position);
    if (position >= cds.size()) {
      DatedPanel panel = inputs.pricePanel(file, range);
      return prices(new History(panel, LocalDate.MIN, LocalDate.MAX, terminal), inputs, true);
    }
    return spreads(file, inputs, terminal);
  }

  /** Reads a file of CDS spreads. */
  Source spreads(Path file, Inputs inputs, Terminal terminal) {
    DatedPanel panel =
        selected(
            PanelSeries.spreads(
                inputs.panel(file, range, cdsUnit == null ? Unit.BP : cdsUnit), terminal),
            cdsMaturities);
    History history = new History(panel.byMaturity(), LocalDate.MIN, LocalDate.MAX, terminal);
    if (cdsUnit == null && history.largest() < LEAST_PLAUSIBLE_SPREAD) {
      throw new IllegalArgumentException(
          panel.file()
              + ": no spread reaches 1 bp, so these may not be basis points; say --cds-unit decimal, percent or bp");
    }
    if (cdsUnit == null && history.largest() < LEAST_USUAL_SPREAD) {
      terminal.warn(
          panel.file()
              + ": bare spreads are read as basis points, and none reaches 15; if they are in percent, pass --cds-unit percent (--unit is for the rates)");
    }
    return source(
        history,
        PanelKind.CDS_SPREADS,
        () -> Quotes.cdsSpreads(history.dates, history.maturities(), history.values, recovery()));
  }

  /** Returns the one file of rates. */
  Path rateFile() {
    List<Path> given = new ArrayList<>();
    for (Path file : new @Nullable Path[] {zeroYields, parYields, swapRates, treasuryPrices}) {
      if (file != null) {
        given.add(file);
      }
    }
    if (given.size() != 1) {
      throw new IllegalArgumentException(
          "give the rates by exactly one of --zero-yields, --par-yields, --swap-rates and --treasury-prices, or a curve by --discount");
    }
    return given.get(0);
  }

  /** Reads the rates. Unless a range is given, they are cut to the span of the firms' quotes. */
  Source rates(List<Source> firms, Inputs inputs, Terminal terminal) {
    boolean cut =
        !firms.isEmpty()
            && range.first().equals(LocalDate.MIN)
            && range.last().equals(LocalDate.MAX);
    LocalDate first = cut ? LocalDate.MAX : LocalDate.MIN;
    LocalDate last = cut ? LocalDate.MIN : LocalDate.MAX;
    for (int i = 0; cut && i < firms.size(); i++) {
      List<LocalDate> dates = firms.get(i).quotes().dates();
      LocalDate start = dates.get(0).minusWeeks(1);
      LocalDate end = dates.get(dates.size() - 1).plusWeeks(1);
      first = start.isBefore(first) ? start : first;
      last = end.isAfter(last) ? end : last;
    }
    if (treasuryPrices != null) {
      DatedPanel prices =
          unit == null || unit == Unit.PERCENT
              ? inputs.pricePanel(rateFile(), range)
              : inputs.panel(rateFile(), range, unit);
      return prices(
          new History(selected(prices, maturities), first, last, terminal), inputs, false);
    }
    PanelKind kind =
        zeroYields != null
            ? PanelKind.ZERO_YIELDS
            : parYields != null ? PanelKind.PAR_YIELDS : PanelKind.SWAP_RATES;
    DatedPanel all = inputs.panel(rateFile(), range, unit == null ? Unit.PERCENT : unit);
    DatedPanel panel = selected(PanelSeries.rates(all, kind, terminal), maturities);
    History history = new History(panel.byMaturity(), first, last, terminal);
    if (unit == null && history.largest() < LEAST_PLAUSIBLE_RATE) {
      throw new IllegalArgumentException(
          panel.file()
              + ": no rate reaches 0.2 percent, so these may be decimals; say --unit decimal or --unit percent");
    }
    double[] years = history.maturities();
    if (zeroYields != null) {
      return source(
          history,
          PanelKind.ZERO_YIELDS,
          () -> Quotes.zeroYields(history.dates, years, history.values));
    }
    return parYields != null
        ? source(
            history,
            PanelKind.PAR_YIELDS,
            () -> Quotes.parYields(history.dates, years, history.values))
        : source(
            history,
            PanelKind.SWAP_RATES,
            () -> Quotes.swapRates(history.dates, years, history.values, swapFrequency()));
  }

  private Source prices(History history, Inputs inputs, boolean ofFirm) {
    String file = history.panel.file();
    if (bonds == null) {
      throw new IllegalArgumentException(
          "the prices in " + file + " need the bonds' terms; add --bonds TERMS.csv");
    }
    Map<String, QuotedBond> terms = PanelBonds.read(inputs, bonds);
    List<QuotedBond> quoted = new ArrayList<>();
    for (String name : history.names) {
      String id = Words.match(name, terms.keySet()).orElse("");
      QuotedBond bond = terms.get(id);
      if (bond == null) {
        throw new IllegalArgumentException(
            file
                + ": the heading "
                + Words.quote(name)
                + " is no id in "
                + Inputs.nameOf(bonds)
                + "; "
                + Words.suggest(name, terms.keySet()));
      }
      quoted.add(bond);
    }
    if (history.largest() < 0.03) {
      throw new IllegalArgumentException(
          file + ": no price reaches 3; give prices per 100 of face");
    }
    Source source =
        source(
            history,
            PanelKind.BOND_PRICES,
            () -> Quotes.bondPrices(history.dates, quoted, history.values));
    if (source.quotes().canDefault() != ofFirm) {
      throw new IllegalArgumentException(
          file
              + (ofFirm
                  ? " holds only Treasuries; give it as --treasury-prices"
                  : " holds bonds that can default; give it as --bond-prices"));
    }
    return source;
  }

  private static DatedPanel selected(DatedPanel panel, List<String> columns) {
    return columns.isEmpty() ? panel : panel.select(columns);
  }

  private Source source(History history, PanelKind kind, Supplier<Quotes> quotes) {
    try {
      double terms =
          kind == PanelKind.CDS_SPREADS
              ? recovery()
              : kind == PanelKind.SWAP_RATES ? swapFrequency() : 0;
      return new Source(history.panel.file(), kind, quotes.get(), terms);
    } catch (IllegalArgumentException problem) {
      throw new IllegalArgumentException(
          history.panel.file() + ": " + problem.getMessage(), problem);
    }
  }
}
