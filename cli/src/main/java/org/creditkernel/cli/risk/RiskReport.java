package org.creditkernel.cli.risk;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.cli.report.Chart;
import org.creditkernel.cli.report.HeatMap;
import org.creditkernel.cli.report.Page;
import org.creditkernel.cli.report.TextTable;

/** The day's risk as a page. */
final class RiskReport {
  /** The charts and tables show so many of the largest names, or of the worst scenarios. */
  private static final int SHOWN = 20;

  private static final List<String> MEASURES =
      List.of("pv", "cs01", "ir01", "recovery01", "jump_to_default");

  private final Desk desk;
  private final RiskTable table;
  private final int book;
  private final Page page;

  private RiskReport(Desk desk, RiskTable table) {
    this.desk = desk;
    this.table = table;
    book = desk.names.size();
    page = Page.titled("Risk on " + desk.day.date());
  }

  static String of(Desk desk, RiskTable table, List<ProfitAndLoss> outcomes) {
    RiskReport report = new RiskReport(desk, table);
    report.summary();
    List<Integer> largest = report.largest();
    report.spreads(largest);
    report.rates();
    report.names(largest);
    if (!outcomes.isEmpty()) {
      report.scenarios(outcomes);
    }
    return report.page.toHtml();
  }

  private void summary() {
    page.paragraph(
        String.format(
            Locale.ROOT,
            "Trades: %,d. Names: %,d. Amounts are in currency, from the holder's side. CS01 and IR01 are the gains from a rise of one basis point in the CDS quotes and in the rates, and recovery risk is the gain from one point more of recovery.",
            desk.rows.size(),
            book));
    if (table.unvalued() > 0) {
      page.warning("Trades that are not valued, and are in no total: " + table.unvalued() + ".");
    }
    table.refusals.entrySet().stream()
        .limit(SHOWN)
        .forEach(
            refusal ->
                page.warning(desk.label(refusal.getKey()) + ": " + refusal.getValue() + "."));
    page.table(measures("", List.of(book)));
  }

  private TextTable measures(String first, List<Integer> names) {
    TextTable figures =
        TextTable.of(first, "Value", "CS01", "IR01", "Recovery risk", "Jump to default");
    List<double[]> sums = MEASURES.stream().map(table::totals).toList();
    for (int name : names) {
      String label = name == book ? "The book" : desk.label(name);
      figures.row(
          Stream.concat(Stream.of(label), sums.stream().map(column -> amount(column[name])))
              .toList());
    }
    return figures;
  }

  /** The names with the most CS01, where tenors do not offset each other. */
  private List<Integer> largest() {
    List<double[]> byTenor = byTenor("cs01_", desk.tenors);
    double[] gross =
        IntStream.range(0, book)
            .mapToDouble(name -> byTenor.stream().mapToDouble(sums -> Math.abs(sums[name])).sum())
            .toArray();
    return IntStream.range(0, book)
        .filter(name -> !table.refusals.containsKey(name))
        .boxed()
        .sorted(Comparator.comparingDouble(name -> -gross[name]))
        .limit(SHOWN)
        .toList();
  }

  private List<double[]> byTenor(String prefix, List<String> tenors) {
    return tenors.stream().map(tenor -> table.totals(prefix + tenor)).toList();
  }

  private void spreads(List<Integer> names) {
    List<double[]> byTenor = byTenor("cs01_", desk.tenors);
    page.section("Spread risk")
        .chart(
            bars("CS01 by tenor", desk.tenors, byTenor.stream().mapToDouble(sums -> sums[book])));
    if (names.isEmpty()) {
      return;
    }
    if (names.size() < book - table.refusals.size()) {
      page.paragraph(
          "The names shown are the "
              + SHOWN
              + " with the most CS01, tenor by tenor. totals.csv has all.");
    }
    List<String> labels = names.stream().map(desk::label).toList();
    double[] sums = table.totals("cs01");
    page.chart(bars("CS01 by name", labels, names.stream().mapToDouble(name -> sums[name])));
    double[][] cells =
        names.stream()
            .map(name -> byTenor.stream().mapToDouble(tenor -> tenor[name]).toArray())
            .toArray(double[][]::new);
    page.chart(HeatMap.of("CS01 by name and tenor", labels, desk.tenors, cells).aboutZero().wide());
  }

  private void rates() {
    page.section("Rate risk")
        .chart(
            bars(
                "IR01 by quote",
                table.rateTenors,
                byTenor("ir01_", table.rateTenors).stream().mapToDouble(sums -> sums[book])));
  }

  private void names(List<Integer> names) {
    page.section("Names").table(measures("Name", names));
  }

  private void scenarios(List<ProfitAndLoss> outcomes) {
    List<ProfitAndLoss> worst =
        outcomes.stream()
            .sorted(
                Comparator.comparing((ProfitAndLoss outcome) -> !Double.isNaN(outcome.ofBook()))
                    .thenComparingDouble(ProfitAndLoss::ofBook))
            .limit(SHOWN)
            .toList();
    TextTable figures =
        TextTable.of("Scenario", "Profit and loss", "Of that, from defaults")
            .caption("The worst first");
    worst.forEach(
        outcome ->
            figures.row(
                outcome.scenario, amount(outcome.ofBook()), amount(outcome.fromDefaults[book])));
    page.section("Scenarios").table(figures);
  }

  private static Chart bars(String title, List<String> categories, DoubleStream values) {
    return Chart.titled(title).wide().categories(categories).bars("", values.toArray()).level(0);
  }

  private static String amount(double value) {
    return Double.isNaN(value)
        ? "no curve"
        : String.format(Locale.ROOT, "%,.0f", Math.rint(value) + 0.0);
  }
}
