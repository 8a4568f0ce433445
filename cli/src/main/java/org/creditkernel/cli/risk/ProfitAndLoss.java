package org.creditkernel.cli.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.market.NameQuotes;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.BookRisk;
import org.creditkernel.market.RiskMeasure;

/** What a book gains under one scenario, by a full valuation on curves that are built again. */
final class ProfitAndLoss {
  final String scenario;

  // By name, and last for the book; NaN where a curve is missing under the scenario.
  final double[] total;
  final double[] fromDefaults;

  private ProfitAndLoss(
      Scenario scenario, BookRisk risk, Desk desk, RiskTable today, Terminal terminal) {
    this.scenario = scenario.name;
    String place = "the scenario " + Words.quote(scenario.name);
    Map<Integer, String> refusals = desk.tick(risk, scenario);
    refusals
        .keySet()
        .removeIf(
            name ->
                today.refusals.containsKey(name)
                    || scenario.defaults.containsKey(desk.names.get(name)));
    refusals.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                terminal.note(
                    "warning: "
                        + place
                        + " has no total, since "
                        + Words.quote(desk.label(first.getKey()))
                        + (refusals.size() > 1
                            ? " and " + (refusals.size() - 1) + " more names have"
                            : " has")
                        + " no curve: "
                        + first.getValue()));
    if (scenario.floored) {
      terminal.warn(place + " would make some spreads negative, and they are taken as 0");
    }
    double[] gains = new double[desk.trades()];
    double[] jumps = new double[desk.trades()];
    risk.measure(RiskMeasure.PV, gains);
    double[] values = today.column("pv");
    double[] jumpsToday = today.column("jump_to_default");
    for (Desk.BookedTrade row : desk.rows) {
      int trade = row.trade();
      if (trade >= 0) {
        NameQuotes curve = desk.names.get(row.name());
        Double recovered = scenario.defaults.get(curve);
        if (recovered != null) {
          jumps[trade] = jumpsToday[trade] + row.perRecovery() * (recovered - curve.recovery());
        }
        gains[trade] = recovered == null ? gains[trade] - values[trade] : jumps[trade];
      }
    }
    total = today.totals(gains);
    fromDefaults = today.totals(jumps);
  }

  static List<ProfitAndLoss> under(
      List<Scenario> scenarios, Desk desk, RiskTable today, Terminal terminal) {
    List<ProfitAndLoss> outcomes = new ArrayList<>();
    try (Progress progress = terminal.progress("scenarios", scenarios.size())) {
      for (Scenario scenario : scenarios) {
        BookRisk risk =
            scenario.rate == 0
                ? today.risk
                : MarketTerms.at(
                    "the scenario " + Words.quote(scenario.name), () -> desk.risk(scenario.rate));
        outcomes.add(new ProfitAndLoss(scenario, risk, desk, today, terminal));
        progress.advance(1);
      }
    }
    return outcomes;
  }

  double ofBook() {
    return total[total.length - 1];
  }

  static void write(
      List<ProfitAndLoss> outcomes, Desk desk, boolean byName, Function<String[], CsvWriter> open) {
    int book = desk.names.size();
    try (CsvWriter out = open.apply(new String[] {"scenario", "name", "pnl", "default_pnl"})) {
      for (ProfitAndLoss outcome : outcomes) {
        for (int name = byName ? 0 : book; name <= book; name++) {
          out.text(outcome.scenario)
              .text(name == book ? RiskTable.BOOK : desk.label(name))
              .numberOrEmpty(outcome.total[name])
              .numberOrEmpty(outcome.fromDefaults[name])
              .endRow();
        }
      }
    }
  }
}
