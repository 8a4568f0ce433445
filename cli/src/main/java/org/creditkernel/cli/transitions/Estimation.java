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

  /** Reads fractions, percent, counts or a generator; {@code counts} insists on counts. */
  public static Estimation of(RatingTable table, boolean counts, Repair repair) {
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
    return of(
        TransitionMatrix.of(table.ratings(), fractions, table.horizon()),
        table,
        percent ? "percent" : "fractions",
        repair);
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
