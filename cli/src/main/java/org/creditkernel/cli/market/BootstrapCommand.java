package org.creditkernel.cli.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.instrument.Cds;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.pricing.Pricer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a discount curve from rates, and hazard curves from CDS quotes. */
@Command(
    description = {
      "Build a discount curve from rates, or hazard curves from CDS quotes.",
      "With rates alone, prints time, discount_factor, zero_rate and forward_rate at each pillar."
          + " With CDS quotes, prints name, date, tenor, maturity, time, hazard_rate,"
          + " survival_probability and the par_spread on the curve, shortest first. Without any date, tenors are exact years."
    },
    footer = {
      "",
      "Example:",
      "  creditkernel bootstrap docs/examples/usd-rates.csv docs/examples/cds-quotes.csv \\",
      "    --currency USD --valuation-date 2024-06-14 --recovery 0.4"
    })
public final class BootstrapCommand extends AbstractCommand {
  @Parameters(
      index = "0",
      paramLabel = "CURVE.csv",
      description = "instrument,tenor,rate, with deposit, swap and ois, or zero, par or forward.")
  private Path curve = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUOTES.csv",
      description =
          "A quote in each row (tenor,spread, or tenor,coupon with upfront or quoted_spread), or a curve in each row (a"
              + " column for each tenor). Optional columns: name, tier, currency, clause, date, recovery.")
  private @Nullable Path quotes;

  @Mixin private QuoteOptions options = new QuoteOptions();

  @Option(
      names = "--skip-refused",
      description =
          "Warn of a curve that has a bad row or that no hazard rates fit, and go on to the next.")
  private boolean skipRefused;

  @Mixin private MarketOptions market = new MarketOptions();

  private long built;
  private long refused;

  /** Makes the command, for picocli to fill in. */
  public BootstrapCommand() {}

  @Override
  public void run() {
    LocalDate today = options.date();
    RateFile rates = RateFile.read(inputs(), curve, market.terms(inputs()));
    MarketTerms terms = rates.terms();
    if (quotes == null) {
      print(rates.curve(today));
      return;
    }
    DatedCurves curves = new DatedCurves(rates, 0);
    try (Table table = QuoteFile.open(inputs(), quotes)) {
      QuoteFile file = options.file(table, terms, rates.valuationDate(today));
      boolean fullKeys = file.hasFullKeys();
      String header =
          "name,date,tenor,maturity,time,hazard_rate,survival_probability,par_spread"
              + (fullKeys ? ",tier,currency,clause" : "");
      try (CsvWriter out = terminal().csv(header.split(",", -1))) {
        file.forEach(name -> bootstrap(name, curves, fullKeys, out), this::refuse);
      }
      if (built == 0) {
        throw new IllegalArgumentException(table.file() + ": no curve could be built from it");
      }
    }
    if (refused > 0) {
      terminal().note("built " + built + " curves, and skipped " + refused);
    }
  }

  private void print(DiscountCurve discount) {
    try (CsvWriter out = terminal().csv("time", "discount_factor", "zero_rate", "forward_rate")) {
      for (double time : discount.times()) {
        out.numbers(
                time,
                discount.discountFactor(time),
                discount.zeroRate(time),
                discount.forwardRate(time))
            .endRow();
      }
    }
  }

  private void refuse(IllegalArgumentException problem) {
    if (!skipRefused) {
      throw problem;
    }
    terminal().note("warning: " + problem.getMessage());
    refused++;
  }

  private void bootstrap(NameQuotes name, DatedCurves curves, boolean fullKeys, CsvWriter out) {
    List<NameQuotes.QuotedCds> sorted = name.quotes();
    if (sorted.isEmpty()) {
      return;
    }
    DiscountCurve discount;
    HazardCurve hazard;
    try {
      discount = curves.on(name.date());
      hazard = name.bootstrap(discount);
    } catch (IllegalArgumentException problem) {
      refuse(problem);
      return;
    }
    built++;
    LocalDate today = name.date();
    for (NameQuotes.QuotedCds quote : sorted) {
      LocalDate maturity = quote.maturity();
      double time = quote.time();
      double parSpread =
          today == null || maturity == null
              ? Pricer.parSpread(CurveModel.of(discount, hazard), Cds.of(time, 0, name.recovery()))
              : IsdaModel.value(name.contract(quote), discount, hazard).parSpread();
      out.text(name.name())
          .text(Objects.toString(today, ""))
          .text(quote.tenor())
          .text(Objects.toString(maturity, ""))
          .numbers(time, hazard.hazardRate(time), hazard.survivalProbability(time), parSpread);
      if (fullKeys) {
        out.text(name.key().tier()).text(name.key().currency()).text(name.key().clause());
      }
      out.endRow();
    }
  }
}
