package org.creditkernel.cli.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.price.InstrumentFile.ListedInstrument;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.simulation.MonteCarlo;
import org.creditkernel.simulation.MonteCarloEstimate;
import org.creditkernel.simulation.Sample;

/**
 * Prints Monte Carlo prices beside the closed forms. Rows in one state share their paths.
 *
 * @param batches the paths to draw
 * @param stepsPerYear the least number of steps
 * @param seed what fixes the paths
 */
record PriceTable(Batches batches, int stepsPerYear, long seed) {
  /** The most instruments in a file. */
  static final int MAX_INSTRUMENTS = 10_000;

  private record Result(
      MonteCarloEstimate price, MonteCarloEstimate parSpread, double closedForm) {}

  /** Prices the rows of the named file. */
  void print(CreditModel model, List<ListedInstrument> entries, String file, RefusedRows refused) {
    double[] exact = new double[entries.size()];
    Map<List<Double>, List<Integer>> byState = new LinkedHashMap<>();
    for (int row = 0; row < entries.size(); row++) {
      Instrument instrument = entries.get(row).instrument();
      try {
        if (instrument != null) {
          exact[row] = closedForm(model, instrument, entries.get(row), file);
          byState.computeIfAbsent(entries.get(row).state(), state -> new ArrayList<>()).add(row);
        }
      } catch (IllegalArgumentException problem) {
        refused.refuse(problem, batches.terminal());
      }
    }
    Result[] results = new Result[entries.size()];
    for (List<Integer> rows : byState.values()) {
      List<Instrument> book =
          rows.stream().map(row -> Objects.requireNonNull(entries.get(row).instrument())).toList();
      double[] state = state(entries.get(rows.get(0)));
      Sample sample = sample(MonteCarlo.of(model, state, book, stepsPerYear, seed));
      for (int i = 0; i < rows.size(); i++) {
        int row = rows.get(i);
        results[row] = new Result(sample.price(i), sample.parSpread(i), exact[row]);
      }
    }
    try (CsvWriter out =
        batches
            .terminal()
            .csv(
                "id",
                "price",
                "standard_error",
                "step_error",
                "closed_form",
                "z_score",
                "par_spread",
                "par_spread_standard_error")) {
      for (int row = 0; row < results.length; row++) {
        if (results[row] == null) {
          out.endBlankRow(entries.get(row).id());
        } else {
          write(out.text(entries.get(row).id()), results[row]);
        }
      }
    }
  }

  /** Comes before any simulation, so that a row with no price is refused at once and by name. */
  private static double closedForm(
      CreditModel model, Instrument instrument, ListedInstrument entry, String file) {
    double[] price = new double[1];
    try {
      Plan.of(model, instrument).evaluator().book(Measure.PRICE, state(entry), price);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ", row " + entry.line() + ": " + e.getMessage(), e);
    }
    return price[0];
  }

  private static double[] state(ListedInstrument entry) {
    return entry.state().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private Sample sample(MonteCarlo simulation) {
    List<Sample> total = new ArrayList<>();
    batches.run(
        MonteCarlo.BATCH,
        simulation::batch,
        batch -> total.add(total.isEmpty() ? batch : total.remove(0).plus(batch)));
    return total.get(0);
  }

  private void write(CsvWriter out, Result result) {
    MonteCarloEstimate price = result.price();
    double error = price.standardError();
    if (!batches.warnsOfStep(price)
        && Math.abs(price.value() - result.closedForm()) > 4 * error + 4 * Batches.NEGLIGIBLE) {
      batches
          .terminal()
          .warn(
              "a price is over four standard errors from its closed form; a standard error is too small"
                  + " where value comes from events that few paths reach, so raise --paths");
    }
    out.number(price.value()).numberOrEmpty(error).number(price.stepError());
    out.number(result.closedForm());
    out.numberOrEmpty(error > 0 ? (price.value() - result.closedForm()) / error : Double.NaN);
    out.numberOrEmpty(result.parSpread().value());
    out.numberOrEmpty(result.parSpread().standardError()).endRow();
  }
}
