package org.creditkernel.cli.price;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;

/** Prices chunks of positions, grouped by instrument or else by state. One thread's. */
final class ChunkPricer {
  /** With fewer states than this, an instrument is cheaper as part of each state's book. */
  private static final int MANY_STATES = 32;

  /** What one plan serves. Types stay apart, since a CDS needs none of the planning for spreads. */
  private record PlanScope(Issuer issuer, InstrumentTerms.InstrumentType type) {
    List<Measure> measures() {
      return ChunkValues.measuresOf(type);
    }
  }

  private final String file;
  private final RecentPlans plans = new RecentPlans();
  private final int factors;
  private final int deltaFactors;
  private final boolean skipsRefused;

  ChunkPricer(String file, CreditModel model, boolean deltas, boolean skipsRefused) {
    this.skipsRefused = skipsRefused;
    this.file = file;
    factors = model.factorNames().size();
    deltaFactors = deltas ? factors : 0;
  }

  /**
   * Prices the positions. Unless refused ones are skipped, names the first that cannot be priced.
   */
  ChunkValues price(List<BookRow> positions) {
    try {
      return priceAll(positions);
    } catch (IllegalArgumentException e) {
      ChunkValues results = new ChunkValues(positions, deltaFactors);
      if (positions.size() == 1) {
        String problem = String.valueOf(e.getMessage()).replace("instrument 0", "the instrument");
        IllegalArgumentException refusal =
            new IllegalArgumentException(
                file + ", row " + positions.get(0).line() + ": " + problem, e);
        if (!skipsRefused) {
          throw refusal;
        }
        results.refusals.put(0, refusal);
        return results;
      }
      // A batch does not say which row failed, so halve it until one is left.
      int half = positions.size() / 2;
      results.take(price(positions.subList(0, half)), 0);
      results.take(price(positions.subList(half, positions.size())), half);
      return results;
    }
  }

  private ChunkValues priceAll(List<BookRow> positions) {
    ChunkValues results = new ChunkValues(positions, deltaFactors);
    List<Integer> all = IntStream.range(0, positions.size()).boxed().toList();
    group(all, row -> new PlanScope(positions.get(row).issuer(), positions.get(row).type()))
        .forEach((kind, rows) -> priceAlike(rows, kind, results));
    return results;
  }

  private void priceAlike(List<Integer> all, PlanScope kind, ChunkValues results) {
    List<BookRow> positions = results.positions;
    List<Integer> rest = new ArrayList<>();
    group(all, row -> positions.get(row).instrument())
        .forEach(
            (instrument, rows) -> {
              State first = positions.get(rows.get(0)).state();
              if (rows.size() >= MANY_STATES
                  && rows.stream().anyMatch(row -> !positions.get(row).state().equals(first))) {
                acrossStates(instrument, rows, kind, results);
              } else {
                rest.addAll(rows);
              }
            });
    group(rest, row -> positions.get(row).state())
        .forEach((state, rows) -> inOneState(state, rows, kind, results));
  }

  private void acrossStates(
      Instrument instrument, List<Integer> rows, PlanScope kind, ChunkValues results) {
    int count = rows.size();
    double[][] states = new double[factors][count];
    for (int i = 0; i < count; i++) {
      double[] state = results.positions.get(rows.get(i)).state().values;
      for (int factor = 0; factor < factors; factor++) {
        states[factor][i] = state[factor];
      }
    }
    Evaluator evaluator =
        plans
            .of(kind.issuer(), List.of(instrument), RecentPlans.nodes(kind.issuer(), instrument))
            .evaluator();
    double[][] values = new double[1][count];
    double[][][] deltas = new double[1][deltaFactors][count];
    for (Measure measure : kind.measures()) {
      int wanted = results.deltas(measure);
      if (wanted > 0) {
        evaluator.states(measure, states, count, values, deltas);
      } else {
        evaluator.states(measure, states, count, values);
      }
      int column = results.column(measure);
      int firstDelta = results.firstDeltaColumn(measure);
      for (int i = 0; i < count; i++) {
        double[] cells = results.cells[rows.get(i)];
        cells[column] = values[0][i];
        for (int factor = 0; factor < wanted; factor++) {
          cells[firstDelta + factor] = deltas[0][factor][i];
        }
      }
    }
  }

  /** Cuts one state's distinct instruments into books of bounded size. */
  private void inOneState(State state, List<Integer> rows, PlanScope kind, ChunkValues results) {
    Map<Instrument, List<Integer>> book = new LinkedHashMap<>();
    int nodes = 0;
    for (Map.Entry<Instrument, List<Integer>> entry :
        group(rows, row -> results.positions.get(row).instrument()).entrySet()) {
      int more = RecentPlans.nodes(kind.issuer(), entry.getKey());
      if (nodes > 0 && nodes + more > RecentPlans.PLAN_NODES) {
        asBook(state, book, nodes, kind, results);
        book.clear();
        nodes = 0;
      }
      book.put(entry.getKey(), entry.getValue());
      nodes += more;
    }
    asBook(state, book, nodes, kind, results);
  }

  private void asBook(
      State state,
      Map<Instrument, List<Integer>> book,
      int nodes,
      PlanScope kind,
      ChunkValues results) {
    Evaluator evaluator = plans.of(kind.issuer(), List.copyOf(book.keySet()), nodes).evaluator();
    double[] values = new double[book.size()];
    double[][] deltas = new double[book.size()][deltaFactors];
    for (Measure measure : kind.measures()) {
      int wanted = results.deltas(measure);
      if (wanted > 0) {
        evaluator.book(measure, state.values, values, deltas);
      } else {
        evaluator.book(measure, state.values, values);
      }
      int column = results.column(measure);
      int i = 0;
      for (List<Integer> rows : book.values()) {
        for (int row : rows) {
          results.cells[row][column] = values[i];
          if (wanted > 0) {
            System.arraycopy(
                deltas[i], 0, results.cells[row], results.firstDeltaColumn(measure), wanted);
          }
        }
        i++;
      }
    }
  }

  private static <K> Map<K, List<Integer>> group(List<Integer> rows, Function<Integer, K> key) {
    Map<K, List<Integer>> groups = new LinkedHashMap<>();
    for (Integer row : rows) {
      groups.computeIfAbsent(key.apply(row), unseen -> new ArrayList<>(1)).add(row);
    }
    return groups;
  }
}
