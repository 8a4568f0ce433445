package org.creditkernel.model.rating;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.creditkernel.internal.Deserialised;
import org.creditkernel.matrix.MatrixExponential;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The yearly intensities of moving between ratings and into default: the matrix A of Lando's (4.1).
 * Entries off the diagonal are not negative, rows sum to zero, and default is the last state, with
 * a row of zeros. Immutable and thread-safe: matrices are copied on the way in and out.
 */
public final class RatingGenerator implements Serializable {
  /** The most ratings, not counting default. */
  public static final int MAX_RATINGS = 64;

  /** The largest intensity of leaving a rating, per year. */
  public static final double MAX_INTENSITY = 1e4;

  /** The longest horizon, in years. */
  public static final double MAX_HORIZON = 1e4;

  private static final long serialVersionUID = 1;

  /** How far from zero the sum of a row may be, as a share of its diagonal if that exceeds 1. */
  private static final double ROW_SUM_TOLERANCE = 1e-3;

  @SuppressWarnings("serial") // an unmodifiable list, which is serialisable
  private final List<String> ratings;

  private final double[] intensities;

  /** Takes the entries off the diagonal, which determine the diagonal. */
  RatingGenerator(List<String> ratings, DMatrixRMaj table) {
    this.ratings = ratings;
    int n = ratings.size();
    DMatrixRMaj matrix = new DMatrixRMaj(n + 1, n + 1);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= n; j++) {
        if (j != i) {
          matrix.add(i, j, RatingScale.entry(ratings, table, i, j, "intensity"));
          matrix.add(i, i, -table.get(i, j));
        }
      }
      if (-matrix.get(i, i) > MAX_INTENSITY) {
        throw new IllegalArgumentException(
            "the intensity of leaving %s is %s a year, past the limit of %s"
                .formatted(ratings.get(i), -matrix.get(i, i), MAX_INTENSITY));
      }
    }
    this.intensities = matrix.data;
  }

  /**
   * Takes the intensities as given. The diagonal is recomputed from the rest of each row, which
   * removes rounding in print.
   *
   * @param ratings the n states other than default, in the order of the rows: 1 to 64 distinct
   *     names, none blank
   * @param intensities per year: n or n + 1 rows, and n + 1 columns, the last for default
   * @return a generator whose rows sum to zero
   * @throws IllegalArgumentException if the names or the shape are wrong, an entry off the diagonal
   *     is negative or not finite, a row's sum is further from zero than 0.001 times the larger of
   *     1 and its diagonal's size, a rating is left faster than {@link #MAX_INTENSITY}, or firms
   *     leave default
   */
  public static RatingGenerator of(List<String> ratings, DMatrixRMaj intensities) {
    List<String> names = RatingScale.checked(ratings);
    RatingScale.checkShape(names, intensities, 0);
    RatingGenerator generator = new RatingGenerator(names, intensities);
    for (int i = 0; i < intensities.numRows; i++) {
      double diagonal = generator.intensity(i, i);
      double sum = intensities.get(i, i) - diagonal;
      if (!(Math.abs(sum) <= ROW_SUM_TOLERANCE * Math.max(1, -diagonal))) {
        throw new IllegalArgumentException(
            "the intensities from %s sum to %s, but each row of a generator sums to 0"
                .formatted(RatingScale.name(names, i), (float) sum));
      }
    }
    return generator;
  }

  /**
   * Estimates a generator by maximum likelihood from histories that record every move (Lando and
   * Skødeberg, 2002). For counts of a cohort's first and last ratings use {@link
   * TransitionMatrix#ofCounts}.
   *
   * @param ratings the n states other than default, in the order of the rows: 1 to 64 distinct
   *     names, none blank
   * @param moves counts, in n or n + 1 rows and n + 1 columns; the diagonal does not enter the
   *     result
   * @param firmYears the positive time at risk in each of the n ratings
   * @return the generator whose entry (i, j) is the moves from i to j over the years spent in i
   * @throws IllegalArgumentException if the names or a shape are wrong, a count is negative, a time
   *     is not positive and finite, a rating is left faster than {@link #MAX_INTENSITY}, or firms
   *     leave default
   */
  public static RatingGenerator ofMoves(
      List<String> ratings, DMatrixRMaj moves, double... firmYears) {
    List<String> names = RatingScale.checked(ratings);
    RatingScale.checkShape(names, moves, 0);
    checkOneForEachRating(names, firmYears, "time at risk");
    DMatrixRMaj table = new DMatrixRMaj(names.size(), names.size() + 1);
    for (int i = 0; i < table.numRows; i++) {
      for (int j = 0; j < table.numCols; j++) {
        table.set(i, j, RatingScale.entry(names, moves, i, j, "count") / firmYears[i]);
      }
    }
    return new RatingGenerator(names, table);
  }

  /**
   * Changes to the pricing measure as Jarrow, Lando and Turnbull (1997) do.
   *
   * @param premia one positive factor for each rating, in their order; 1 changes nothing
   * @return a generator in which each rating's row is multiplied by its premium
   * @throws IllegalArgumentException if their number is wrong, one is not positive and finite, or a
   *     rating would be left faster than {@link #MAX_INTENSITY}
   */
  public RatingGenerator withRiskPremia(double... premia) {
    checkOneForEachRating(ratings, premia, "risk premium");
    DMatrixRMaj table = intensities();
    CommonOps_DDRM.multRows(Arrays.copyOf(premia, table.numRows), table);
    return new RatingGenerator(ratings, table);
  }

  private static void checkOneForEachRating(List<String> ratings, double[] values, String noun) {
    if (values.length != ratings.size()) {
      throw new IllegalArgumentException(
          "each of the %s ratings needs a %s, but %s were given"
              .formatted(ratings.size(), noun, values.length));
    }
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] > 0 && values[i] < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "the %s of %s must be positive and finite, not %s"
                .formatted(noun, ratings.get(i), values[i]));
      }
    }
  }

  /**
   * {@return the unmodifiable names of the states other than default, whose index is this list's
   * size}
   */
  public List<String> ratings() {
    return ratings;
  }

  /**
   * Finds a rating.
   *
   * @param rating its exact name, with the same case
   * @return its row and column, from 0
   * @throws IllegalArgumentException if there is no such rating
   */
  public int indexOf(String rating) {
    int index = ratings.indexOf(rating);
    if (index < 0) {
      throw new IllegalArgumentException(
          "unknown rating '" + rating + "'; use one of " + String.join(", ", ratings));
    }
    return index;
  }

  /**
   * Reads one entry.
   *
   * @param from the state that is left, from 0 to n, where n is default
   * @param to the state that is entered, likewise
   * @return the intensity per year; on the diagonal, minus that of leaving
   * @throws IndexOutOfBoundsException if a state is out of range
   */
  public double intensity(int from, int to) {
    int states = ratings.size() + 1;
    return intensities[Objects.checkIndex(from, states) * states + Objects.checkIndex(to, states)];
  }

  /** {@return the intensities per year as a new matrix of order n + 1, with default last} */
  public DMatrixRMaj intensities() {
    return DMatrixRMaj.wrap(ratings.size() + 1, ratings.size() + 1, intensities.clone());
  }

  /**
   * Computes exp(t·A), the probabilities of being in each state (column) in t years, from each
   * state today (row).
   *
   * @param horizon t, from 0 to {@link #MAX_HORIZON}
   * @return a new matrix of order n + 1, with default last and entries from 0 to 1
   * @throws IllegalArgumentException if the horizon is out of range
   */
  public DMatrixRMaj transitions(double horizon) {
    checkHorizon(horizon);
    return clamped(exponential(intensities(), horizon));
  }

  /**
   * Computes a firm's chance of default, under the measure that the generator is in.
   *
   * @param rating the firm's rating today
   * @param horizon years, from 0 to 10,000
   * @return the probability of default by the horizon, from 0 to 1
   * @throws IllegalArgumentException if the rating is unknown, or the horizon is out of range
   */
  public double defaultProbability(String rating, double horizon) {
    return transitions(horizon).get(indexOf(rating), ratings.size());
  }

  static void checkHorizon(double horizon) {
    if (!(horizon >= 0 && horizon <= MAX_HORIZON)) {
      throw new IllegalArgumentException(
          "the horizon must be from 0 to " + MAX_HORIZON + " years, not " + horizon);
    }
  }

  /** Returns exp(t·a) as a new matrix. */
  static DMatrixRMaj exponential(DMatrixRMaj a, double t) {
    DMatrixRMaj scaled = a.createLike();
    CommonOps_DDRM.scale(t, a, scaled);
    return MatrixExponential.of(scaled);
  }

  /** Moves probabilities that rounding left just outside [0, 1] to its ends. */
  static DMatrixRMaj clamped(DMatrixRMaj probabilities) {
    return CommonOps_DDRM.apply(probabilities, p -> Math.min(Math.max(p, 0), 1), probabilities);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RatingGenerator that
        && ratings.equals(that.ratings)
        && Arrays.equals(intensities, that.intensities);
  }

  @Override
  public int hashCode() {
    return 31 * ratings.hashCode() + Arrays.hashCode(intensities);
  }

  @Override
  public String toString() {
    return "RatingGenerator[ratings=" + ratings + "]";
  }

  private Object readResolve() throws InvalidObjectException {
    return Deserialised.checked(RatingGenerator.class, this, () -> of(ratings, intensities()));
  }
}
