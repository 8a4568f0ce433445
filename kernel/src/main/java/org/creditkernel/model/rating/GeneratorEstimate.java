package org.creditkernel.model.rating;

import org.creditkernel.matrix.MatrixLogarithm;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The generator log(P)/t of a transition matrix P over t years, and the size of its repair.
 * Immutable and thread-safe.
 *
 * @param generator the intensities, per year whatever the matrix's horizon
 * @param negativeEntries how many entries off the diagonal of the logarithm were negative
 * @param intensityChange the largest change that the repair made to an entry, per year
 * @param probabilityError the largest difference between an entry of P and of exp(t·generator)
 */
public record GeneratorEstimate(
    RatingGenerator generator,
    int negativeEntries,
    double intensityChange,
    double probabilityError) {

  /** An entry of the logarithm that is within this of zero is a zero with rounding error. */
  private static final double ROUNDING = 1e-15;

  /**
   * Finds a generator, with the {@link Repair#WEIGHTED} repair.
   *
   * @param matrix probabilities over any horizon
   * @return the generator per year, with what the repair changed
   * @throws IllegalArgumentException if the matrix has no real logarithm, or a rating would be left
   *     faster than {@link RatingGenerator#MAX_INTENSITY}
   */
  public static GeneratorEstimate of(TransitionMatrix matrix) {
    return of(matrix, Repair.WEIGHTED);
  }

  /**
   * Finds a generator.
   *
   * @param matrix probabilities over any horizon
   * @param repair how to remove the negative entries off the diagonal of the logarithm
   * @return the generator per year, with what the repair changed
   * @throws IllegalArgumentException if the matrix has no real logarithm, or a rating would be left
   *     faster than {@link RatingGenerator#MAX_INTENSITY}
   */
  public static GeneratorEstimate of(TransitionMatrix matrix, Repair repair) {
    DMatrixRMaj probabilities = matrix.probabilities();
    int states = probabilities.numRows;
    DMatrixRMaj logarithm = probabilities.createLike();
    MatrixLogarithm.log(probabilities, logarithm);
    CommonOps_DDRM.apply(
        logarithm, x -> Math.abs(x) < ROUNDING ? 0 : x / matrix.horizon(), logarithm);

    double[][] rows = logarithm.get2DData();
    int negative = 0;
    for (int i = 0; i < states - 1; i++) {
      for (int j = 0; j < states; j++) {
        negative += j != i && rows[i][j] < 0 ? 1 : 0;
      }
      repair.apply(rows[i], i);
    }
    RatingGenerator generator = new RatingGenerator(matrix.ratings(), new DMatrixRMaj(rows));
    return new GeneratorEstimate(
        generator,
        negative,
        distance(generator.intensities(), logarithm),
        distance(generator.transitions(matrix.horizon()), probabilities));
  }

  private static double distance(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.subtract(a, b, a.createLike()));
  }
}
