package org.creditkernel.cli.transitions;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.model.rating.GeneratorEstimate;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.Repair;
import org.creditkernel.model.rating.TransitionMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The generator of a table, whose unit is told by the sums of its rows.
 *
 * @param generator the intensities per year
 * @param summary how the table was read, and how much was repaired
 * @param isPoor whether the generator misses a probability of the table by more than 0.01
 */
public record Estimation(RatingGenerator generator, String summary, boolean isPoor) {
  private static final double POOR_FIT = 0.01;

  /**
   * Reads fractions, percent, counts or a generator.
   *
   * @param counts insists on counts
   * @param withdrawnOmitted takes what a row lacks of its full sum to be withdrawn ratings
   */
  public static Estimation of(
      RatingTable table, boolean counts, boolean withdrawnOmitted, Repair repair) {
    DMatrixRMaj numbers = table.numbers();
    double sum = table.typicalSum();
    int n = table.ratings().size();
    if (!counts && IntStream.range(0, n).anyMatch(i -> numbers.get(i, i) < 0) && sum < 0.5) {
      if (table.horizon() != 1) {
        throw new IllegalArgumentException(
            "the table is a generator, whose intensities are per year; give no horizon");
      }
      return new Estimation(
          RatingGenerator.of(table.ratings(), numbers), "a generator of " + n + " ratings", false);
    }
    boolean whole = Arrays.stream(numbers.data).allMatch(x -> x == Math.rint(x));
    if (counts || (whole && sum > 1)) {
      return of(
          TransitionMatrix.ofCounts(table.ratings(), numbers, table.horizon()),
          table,
          "counts",
          repair);
    }
    DMatrixRMaj fractions = numbers.copy();
    boolean percent = sum > 10;
    CommonOps_DDRM.divide(fractions, percent ? 100 : 1);
    String unit = percent ? "percent" : "fractions";
    if (numbers.numCols == n + 1 && withdrawnOmitted) {
      shareOutShortfall(fractions, n);
      unit += ", with the omitted withdrawn ratings shared out";
    } else if (numbers.numCols == n + 1) {
      refuseShortfall(fractions, table);
    }
    return of(
        TransitionMatrix.of(table.ratings(), fractions, table.horizon()), table, unit, repair);
  }

  /** Rows that are over the full sum are left for the kernel to refuse. */
  private static void shareOutShortfall(DMatrixRMaj fractions, int ratings) {
    double[] sums = CommonOps_DDRM.sumRows(fractions, null).data;
    for (int i = 0; i < fractions.numRows; i++) {
      sums[i] = sums[i] > 0 && (sums[i] < 1 || i >= ratings) ? sums[i] : 1;
    }
    CommonOps_DDRM.divideRows(sums, fractions);
  }

  private static void refuseShortfall(DMatrixRMaj fractions, RatingTable table) {
    double[] sums = CommonOps_DDRM.sumRows(fractions, null).data;
    for (int i = 0; i < table.ratings().size(); i++) {
      if (sums[i] < 1 - TransitionMatrix.ROW_SUM_TOLERANCE) {
        throw new IllegalArgumentException(
            "the probabilities from %s sum to %s, not 1; correct the row, or if the column of withdrawn ratings is left out, pass --withdrawn-omitted (in a model, \"withdrawn_omitted\": true)"
                .formatted(table.ratings().get(i), (float) sums[i]));
      }
    }
  }

  private static Estimation of(
      TransitionMatrix matrix, RatingTable table, String unit, Repair repair) {
    GeneratorEstimate estimate = GeneratorEstimate.of(matrix, repair);
    int n = table.ratings().size();
    StringBuilder summary =
        new StringBuilder(
            "%s ratings over %s, in %s".formatted(n, Tenors.label(table.horizon()), unit));
    if (table.numbers().numCols > n + 1) {
      summary.append(", with withdrawn ratings shared out");
    }
    if (matrix.rowSumError() > 1e-12) {
      summary.append("; rows rescaled by up to ").append(brief(matrix.rowSumError()));
    }
    if (estimate.negativeEntries() > 0) {
      summary.append("; negative intensities repaired: ").append(estimate.negativeEntries());
      summary.append(", with changes up to ").append(brief(estimate.intensityChange()));
    }
    summary.append("; probabilities reproduced within ").append(brief(estimate.probabilityError()));
    return new Estimation(
        estimate.generator(), summary.toString(), estimate.probabilityError() > POOR_FIT);
  }

  /** Prints the summary on standard error, as a warning if the fit is poor. */
  public void report(String source, Terminal terminal) {
    if (isPoor) {
      terminal.warn(source + ": no generator fits this table well: " + summary);
    } else {
      terminal.note(source + ": " + summary);
    }
  }

  private static String brief(double size) {
    return String.format(Locale.ROOT, "%.1e", size);
  }
}
