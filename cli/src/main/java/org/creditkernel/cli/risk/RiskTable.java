package org.creditkernel.cli.risk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.BookRisk;
import org.creditkernel.market.RiskMeasure;

/** Every trade's figures on the day's market, and their totals. */
final class RiskTable {
  /** What the totals call the whole book. */
  static final String BOOK = "(book)";

  /** Each figure takes 8 bytes. */
  private static final long MOST_FIGURES = 200_000_000;

  final BookRisk risk;

  /** By name's number, why it has no curve. */
  final Map<Integer, String> refusals;

  final List<String> rateTenors;

  private final Desk desk;

  /** By heading, then by trade of the kernel's book. */
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  RiskTable(Desk desk, boolean ir01ByQuote, Terminal terminal) {
    this.desk = desk;
    rateTenors = ir01ByQuote ? desk.rates.tenors(desk.day.date()) : List.of();
    if ((long) desk.trades() * (desk.tenors.size() + rateTenors.size()) > MOST_FIGURES) {
      throw new IllegalArgumentException(
          "the trades times the tenors are more than " + MOST_FIGURES + "; split the book");
    }
    risk = desk.risk(0);
    refusals = desk.tick(risk, Scenario.named(""));
    refusals.forEach(
        (name, reason) ->
            terminal.note(
                "warning: "
                    + desk.names.get(name).place()
                    + ": "
                    + reason
                    + ". Its trades are not valued, and are in no total"));
    for (RiskMeasure measure : RiskMeasure.values()) {
      double[] figures = new double[desk.trades()];
      risk.measure(measure, figures);
      columns.put(Words.of(measure), figures);
      if (measure == RiskMeasure.CS01) {
        addParts("cs01_", desk.tenors, risk::cs01ByTenor);
      } else if (measure == RiskMeasure.IR01 && ir01ByQuote) {
        addParts("ir01_", rateTenors, risk::ir01ByQuote);
      }
    }
  }

  private void addParts(String prefix, List<String> tenors, Consumer<double[][]> fill) {
    double[][] parts = new double[tenors.size()][desk.trades()];
    fill.accept(parts);
    for (int k = 0; k < parts.length; k++) {
      columns.put(prefix + tenors.get(k), parts[k]);
    }
  }

  double[] column(String heading) {
    return Objects.requireNonNull(columns.get(heading));
  }

  /** Returns a column's totals as {@link #totals(double[])} does. */
  double[] totals(String heading) {
    return totals(column(heading));
  }

  /** Returns the sums by name, NaN for one with no curve, and last the sum over those with one. */
  double[] totals(double[] byTrade) {
    double[] sums = new double[desk.names.size() + 1];
    for (Desk.BookedTrade row : desk.rows) {
      if (row.trade() >= 0) {
        sums[row.name()] += byTrade[row.trade()];
      }
    }
    sums[sums.length - 1] =
        IntStream.range(0, desk.names.size())
            .filter(name -> !refusals.containsKey(name))
            .mapToDouble(name -> sums[name])
            .sum();
    return sums;
  }

  /** Returns how many rows are skipped or on a name with no curve. */
  long unvalued() {
    return desk.rows.stream().filter(this::isUnvalued).count();
  }

  private boolean isUnvalued(Desk.BookedTrade row) {
    return row.trade() == Desk.SKIPPED || (row.trade() >= 0 && refusals.containsKey(row.name()));
  }

  private List<String> headings(boolean ir01ByQuote) {
    return columns.keySet().stream()
        .filter(heading -> ir01ByQuote || !heading.startsWith("ir01_"))
        .toList();
  }

  void writeTrades(boolean ir01ByQuote, Function<String[], CsvWriter> open) {
    List<String> headings = headings(ir01ByQuote);
    List<double[]> figures = headings.stream().map(this::column).toList();
    double[] parSpreads = column("par_spread");
    try (CsvWriter out = open.apply(header(List.of("id"), headings, List.of("name")))) {
      for (Desk.BookedTrade row : desk.rows) {
        out.text(row.id());
        for (double[] column : figures) {
          boolean zero = row.trade() == Desk.MATURED && column != parSpreads;
          out.numberOrEmpty(row.trade() >= 0 ? column[row.trade()] + 0.0 : zero ? 0 : Double.NaN);
        }
        out.text(row.name() == Desk.NO_NAME ? "" : desk.label(row.name())).endRow();
      }
    }
  }

  void writeTotals(boolean ir01ByQuote, Function<String[], CsvWriter> open) {
    List<String> headings =
        headings(ir01ByQuote).stream().filter(heading -> !heading.equals("par_spread")).toList();
    List<double[]> sums = headings.stream().map(this::totals).toList();
    int book = desk.names.size();
    long[] trades = new long[book + 1];
    long[] unvalued = new long[book + 1];
    trades[book] = desk.rows.size();
    unvalued[book] = unvalued();
    for (Desk.BookedTrade row : desk.rows) {
      if (row.name() != Desk.NO_NAME) {
        trades[row.name()]++;
        unvalued[row.name()] += isUnvalued(row) ? 1 : 0;
      }
    }
    try (CsvWriter out =
        open.apply(header(List.of("name"), headings, List.of("trades", "unvalued")))) {
      for (int name = 0; name <= book; name++) {
        if (trades[name] > 0) {
          out.text(name == book ? BOOK : desk.label(name));
          for (double[] column : sums) {
            out.numberOrEmpty(column[name]);
          }
          out.integer(trades[name]).integer(unvalued[name]).endRow();
        }
      }
    }
  }

  private static String[] header(List<String> first, List<String> figures, List<String> last) {
    return Stream.of(first, figures, last).flatMap(List::stream).toArray(String[]::new);
  }
}
