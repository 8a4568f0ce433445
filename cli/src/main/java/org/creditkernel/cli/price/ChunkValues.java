package org.creditkernel.cli.price;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.pricing.Measure;

/** The output's numbers for one chunk: each measure, and then any deltas. */
final class ChunkValues {
  /** In the order of the columns, which scripts rely on. */
  private static final List<Measure> MEASURES =
      List.of(
          Measure.PRICE,
          Measure.YIELD,
          Measure.SPREAD,
          Measure.ANNUITY,
          Measure.PROTECTION,
          Measure.PAR_SPREAD);

  private static final List<Measure> OF_BOND =
      List.of(Measure.PRICE, Measure.YIELD, Measure.SPREAD);
  private static final List<Measure> OF_CDS =
      List.of(Measure.PRICE, Measure.ANNUITY, Measure.PROTECTION, Measure.PAR_SPREAD);
  private static final List<Measure> WITH_DELTAS = List.of(Measure.PRICE, Measure.PAR_SPREAD);

  final List<BookRow> positions;

  /** {@code cells[position][column]}, with NaN where a measure does not apply. */
  final double[][] cells;

  /** Why a position has no results, by its index. */
  final Map<Integer, IllegalArgumentException> refusals = new HashMap<>();

  private final int deltaFactors;

  ChunkValues(List<BookRow> positions, int deltaFactors) {
    this.positions = positions;
    this.deltaFactors = deltaFactors;
    cells = new double[positions.size()][MEASURES.size() + WITH_DELTAS.size() * deltaFactors];
    for (double[] row : cells) {
      Arrays.fill(row, Double.NaN);
    }
  }

  static List<Measure> measuresOf(InstrumentTerms.InstrumentType type) {
    return type == InstrumentTerms.InstrumentType.CDS ? OF_CDS : OF_BOND;
  }

  static String[] header(List<String> deltaFactors, List<String> further) {
    List<String> names = new ArrayList<>(List.of("id"));
    MEASURES.forEach(measure -> names.add(nameOf(measure)));
    WITH_DELTAS.forEach(
        measure -> deltaFactors.forEach(factor -> names.add(nameOf(measure) + "_delta_" + factor)));
    names.addAll(further);
    return names.toArray(String[]::new);
  }

  /** Takes the results of a run of these positions, which starts at an index. */
  void take(ChunkValues part, int start) {
    System.arraycopy(part.cells, 0, cells, start, part.cells.length);
    part.refusals.forEach((index, refusal) -> refusals.put(start + index, refusal));
  }

  /** Returns the price times the signed notional, or NaN. */
  double value(int row) {
    return cells[row][column(Measure.PRICE)] * positions.get(row).notional();
  }

  /** Appends what follows from a dated instrument's price, such as its clean price. */
  ChunkValues withDatedOutputs() {
    for (int row = 0; row < cells.length; row++) {
      double[] further =
          DatedInstruments.outputs(
              positions.get(row).instrument(), cells[row][column(Measure.PRICE)]);
      int width = cells[row].length;
      cells[row] = Arrays.copyOf(cells[row], width + further.length);
      System.arraycopy(further, 0, cells[row], width, further.length);
    }
    return this;
  }

  /** Returns how many deltas of this measure are printed. */
  int deltas(Measure measure) {
    return WITH_DELTAS.contains(measure) ? deltaFactors : 0;
  }

  int column(Measure measure) {
    return MEASURES.indexOf(measure);
  }

  int firstDeltaColumn(Measure measure) {
    return MEASURES.size() + WITH_DELTAS.indexOf(measure) * deltaFactors;
  }

  private static String nameOf(Measure measure) {
    return measure.name().toLowerCase(Locale.ROOT);
  }
}
