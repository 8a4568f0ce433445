package org.creditkernel.model.rating;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.creditkernel.internal.Checks;
import org.creditkernel.internal.Deserialised;
import org.ejml.data.DMatrixRMaj;

/**
 * The probabilities of moving between ratings, or into default, over one horizon. Immutable and
 * thread-safe: matrices are copied on the way in and out.
 *
 * <p>The tables that make one have a row for each rating, and may have one for default. They have a
 * column for each rating and one for default, and may have a last one for withdrawn ratings. A
 * withdrawal is taken to say nothing of the firm, so that column is shared among the others in
 * proportion.
 */
public final class TransitionMatrix implements Serializable {
  /** How far the sum of a row of probabilities may be from 1, to allow for rounding in print. */
  public static final double ROW_SUM_TOLERANCE = 0.005;

  /** How far rounding can leave the sum of a row from 1, once it has been divided by that sum. */
  private static final double ROUNDING = 1e-13;

  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // an unmodifiable list, which is serialisable
  private final List<String> ratings;

  private final double[] probabilities;
  private final double horizon;
  private final double rowSumError;

  private TransitionMatrix(List<String> names, DMatrixRMaj table, double horizon, boolean counts) {
    if (!(horizon > 0 && horizon < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the horizon must be a positive number of years, not " + horizon);
    }
    this.ratings = RatingScale.checked(names);
    this.horizon = horizon;
    RatingScale.checkShape(ratings, table, 1);
    int n = ratings.size();
    DMatrixRMaj matrix = new DMatrixRMaj(n + 1, n + 1);
    double largestError = 0;
    for (int i = 0; i < n; i++) {
      double rated = 0;
      double total = 0;
      for (int j = 0; j < table.numCols; j++) {
        total += RatingScale.entry(ratings, table, i, j, counts ? "count" : "probability");
        rated = j <= n ? total : rated;
      }
      if (!counts) {
        checkRowSum(ratings.get(i), total);
        largestError = Math.max(largestError, Math.abs(total - 1));
      }
      if (!(rated > 0 && rated < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "no firm rated %s was followed to the horizon; merge that rating with a neighbour"
                .formatted(ratings.get(i)));
      }
      for (int j = 0; j <= n; j++) {
        matrix.set(i, j, table.get(i, j) / rated);
      }
    }
    matrix.set(n, n, 1);
    this.probabilities = matrix.data;
    this.rowSumError = largestError;
  }

  /**
   * Takes published probabilities.
   *
   * @param ratings the n states other than default, in the order of the rows: 1 to 64 distinct
   *     names, none blank
   * @param probabilities fractions in n or n + 1 rows and n + 1 or n + 2 columns, whose rows sum to
   *     1 within {@link #ROW_SUM_TOLERANCE}
   * @param horizon the years that the table covers, above 0
   * @return the matrix with each row divided by its sum, withdrawals left out
   * @throws IllegalArgumentException if the names, the shape or the horizon are wrong, an entry is
   *     negative or not finite, a row has another sum, all of a rating's firms are withdrawn, or
   *     firms leave default
   */
  public static TransitionMatrix of(
      List<String> ratings, DMatrixRMaj probabilities, double horizon) {
    return new TransitionMatrix(ratings, probabilities, horizon, false);
  }

  /**
   * Makes the cohort estimate.
   *
   * @param ratings the n states other than default, in the order of the rows: 1 to 64 distinct
   *     names, none blank
   * @param counts the firms by rating at the start (row) and at the end (column) of the horizon, in
   *     n or n + 1 rows and n + 1 or n + 2 columns
   * @param horizon the years that the table covers, above 0
   * @return the matrix of each count over the firms that began in its row and were not withdrawn
   * @throws IllegalArgumentException if the names, the shape or the horizon are wrong, a count is
   *     negative or not finite, a rating has no such firms, or firms leave default
   */
  public static TransitionMatrix ofCounts(
      List<String> ratings, DMatrixRMaj counts, double horizon) {
    return new TransitionMatrix(ratings, counts, horizon, true);
  }

  private static void checkRowSum(String rating, double sum) {
    if (!(Math.abs(sum - 1) <= ROW_SUM_TOLERANCE)) {
      throw new IllegalArgumentException(
          "the probabilities from %s sum to %s, not 1; correct the row, or add the column of withdrawn ratings"
              .formatted(rating, (float) sum));
    }
  }

  /** {@return the unmodifiable names of the states other than default, in the order of the rows} */
  public List<String> ratings() {
    return ratings;
  }

  /** {@return the years that the matrix covers} */
  public double horizon() {
    return horizon;
  }

  /** {@return a new matrix of order n + 1, with default last, whose rows sum to 1} */
  public DMatrixRMaj probabilities() {
    return DMatrixRMaj.wrap(ratings.size() + 1, ratings.size() + 1, probabilities.clone());
  }

  /** {@return the largest distance from 1 of the sum of a row as it was given, or 0 for counts} */
  public double rowSumError() {
    return rowSumError;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TransitionMatrix that
        && ratings.equals(that.ratings)
        && Arrays.equals(probabilities, that.probabilities)
        && Double.compare(horizon, that.horizon) == 0
        && Double.compare(rowSumError, that.rowSumError) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(ratings, Arrays.hashCode(probabilities), horizon, rowSumError);
  }

  @Override
  public String toString() {
    return "TransitionMatrix[ratings=" + ratings + ", horizon=" + horizon + "]";
  }

  private Object readResolve() throws InvalidObjectException {
    return Deserialised.checked(TransitionMatrix.class, this::verified);
  }

  /** Keeps the entries as they were read, since dividing the rows again would move last bits. */
  private TransitionMatrix verified() {
    double error = of(ratings, probabilities(), horizon).rowSumError;
    int states = ratings.size() + 1;
    if (probabilities.length != states * states
        || probabilities[probabilities.length - 1] != 1
        || error > ROUNDING) {
      throw new IllegalArgumentException("its rows do not sum to 1");
    }
    Checks.between("the error of its rows' sums", rowSumError, 0, ROW_SUM_TOLERANCE);
    return this;
  }
}
