package org.creditkernel.model.rating;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;

/** The checks that every table over ratings shares. */
final class RatingScale {
  private RatingScale() {}

  /** Returns an immutable copy of distinct, non-blank names. */
  static List<String> checked(List<String> ratings) {
    if (ratings.isEmpty() || ratings.size() > RatingGenerator.MAX_RATINGS) {
      throw new IllegalArgumentException(
          "there must be 1 to %s ratings besides default, not %s"
              .formatted(RatingGenerator.MAX_RATINGS, ratings.size()));
    }
    Set<String> seen = new HashSet<>();
    for (String rating : ratings) {
      if (rating.isBlank()) {
        throw new IllegalArgumentException("a rating has no name");
      }
      if (!seen.add(rating)) {
        throw new IllegalArgumentException("the rating " + rating + " is named twice");
      }
    }
    return List.copyOf(ratings);
  }

  /**
   * Checks for a row a rating and at most one for default, and a column a rating, one for default
   * and at most {@code spareColumns} more.
   */
  static void checkShape(List<String> ratings, DMatrixRMaj table, int spareColumns) {
    int n = ratings.size();
    if (table.numRows < n
        || table.numRows > n + 1
        || table.numCols < n + 1
        || table.numCols > n + 1 + spareColumns) {
      throw new IllegalArgumentException(
          "%s ratings need %s rows and %s columns, the last for default, not %s by %s"
              .formatted(n, n, n + 1, table.numRows, table.numCols));
    }
    if (table.numRows > n) {
      for (int j = 0; j < table.numCols; j++) {
        if (j != n && table.get(n, j) != 0) {
          throw new IllegalArgumentException(
              "default must be the last state, and is never left, but its row has %s for %s"
                  .formatted(table.get(n, j), name(ratings, j)));
        }
      }
    }
  }

  /** Returns an entry of a table, which must be finite and not negative. */
  static double entry(List<String> ratings, DMatrixRMaj table, int from, int to, String noun) {
    double value = table.get(from, to);
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the %s from %s to %s must be finite and not negative, not %s"
              .formatted(noun, name(ratings, from), name(ratings, to), value));
    }
    return value;
  }

  static String name(List<String> ratings, int state) {
    if (state < ratings.size()) {
      return ratings.get(state);
    }
    return state == ratings.size() ? "default" : "withdrawn";
  }
}
