package org.creditkernel.cli.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.moments.Firms;
import org.creditkernel.model.moments.Moments;
import org.creditkernel.model.moments.ProbabilityMeasure;

/** Writes one row for each horizon and statistic. A moment that does not exist is left empty. */
final class MomentTable {
  private record Sum(String label, Map<String, Double> terms) {}

  private final Firms firms;
  private final ProbabilityMeasure measure;
  private final CsvWriter out;
  private final Consumer<String> warnings;
  private final List<Sum> terms = new ArrayList<>();
  private final List<Sum> hazards = new ArrayList<>();
  private final Sum rate;

  private MomentTable(
      FirmFiles files, ProbabilityMeasure measure, CsvWriter out, Consumer<String> warnings) {
    this.measure = measure;
    this.out = out;
    this.warnings = warnings;
    firms = files.firms();
    rate = new Sum("rate", firms.economy().rate());
    for (int firm = 0; firm < firms.size(); firm++) {
      String label = firms.size() == 1 ? "hazard" : "hazard of " + files.labels().get(firm);
      hazards.add(new Sum(label, firms.firm(firm).hazard()));
    }
    for (Factor factor : firms.economy().factors()) {
      String direct = factor.name() + (factor.process() == Diffusion.QUADRATIC ? "^2" : "");
      terms.add(new Sum(direct, Map.of(direct, 1.0)));
      String inverse = "1/" + factor.name();
      if (rate.terms().containsKey(inverse)
          || hazards.stream().anyMatch(hazard -> hazard.terms().containsKey(inverse))) {
        terms.add(new Sum(inverse, Map.of(inverse, 1.0)));
      }
    }
  }

  /** Prints the table. An infinite horizon stands for the stationary law. */
  static void print(
      FirmFiles files, ProbabilityMeasure measure, double[] horizons, Terminal terminal) {
    try (CsvWriter out = terminal.csv("horizon", "statistic", "of", "with", "value")) {
      MomentTable table = new MomentTable(files, measure, out, terminal::warn);
      for (double years : horizons) {
        table.moments(years);
        if (Double.isFinite(years)) {
          table.defaults(years);
        }
      }
    }
  }

  private void moments(double years) {
    Moments moments =
        Double.isFinite(years)
            ? Moments.at(firms.economy(), measure, years)
            : Moments.stationary(firms.economy(), measure);
    List<Sum> sums = new ArrayList<>(List.of(rate));
    sums.addAll(hazards);
    for (List<Sum> group : List.of(terms, sums)) {
      for (Sum sum : group) {
        row(years, "mean", sum.label(), "", () -> moments.mean(sum.terms()));
        row(years, "variance", sum.label(), "", () -> moments.variance(sum.terms()));
      }
    }
    for (int i = 1; i < terms.size(); i++) {
      if (terms.get(i).label().startsWith("1/")) {
        pair(years, moments, terms.get(i - 1), terms.get(i));
      }
    }
    for (int i = 0; i < sums.size(); i++) {
      for (int j = i + 1; j < sums.size(); j++) {
        pair(years, moments, sums.get(i), sums.get(j));
      }
    }
  }

  private void pair(double years, Moments moments, Sum f, Sum g) {
    row(years, "covariance", f.label(), g.label(), () -> moments.covariance(f.terms(), g.terms()));
    row(
        years,
        "correlation",
        f.label(),
        g.label(),
        () -> moments.correlation(f.terms(), g.terms()));
  }

  private void defaults(double years) {
    for (int i = 0; i < hazards.size(); i++) {
      int first = i;
      String of = hazards.get(i).label();
      row(years, "survival", of, "", () -> firms.survival(measure, years, first));
      for (int j = 0; j < i; j++) {
        int second = j;
        String other = hazards.get(j).label();
        row(
            years,
            "joint_survival",
            other,
            of,
            () -> firms.survival(measure, years, second, first));
        row(
            years,
            "default_correlation",
            other,
            of,
            () -> firms.defaultCorrelation(measure, years, second, first));
      }
    }
  }

  private void row(double years, String statistic, String of, String with, DoubleSupplier value) {
    if (Double.isFinite(years)) {
      out.number(years);
    } else {
      out.text("stationary");
    }
    out.text(statistic).text(of).text(with);
    try {
      out.numberOrEmpty(value.getAsDouble());
    } catch (IllegalArgumentException e) {
      warnings.accept("cells are left empty: " + e.getMessage());
      out.empty();
    }
    out.endRow();
  }
}
