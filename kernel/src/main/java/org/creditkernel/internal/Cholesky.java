package org.creditkernel.internal;

/**
 * Cholesky's factorisation of a matrix that may be singular, as the covariance of two factors with
 * a correlation of 1 is. EJML's stops at the first pivot that is not positive; this one goes on. It
 * allocates nothing.
 */
public final class Cholesky {
  private Cholesky() {}

  /**
   * Writes the lower triangular L with LLᵀ = matrix. Where a pivot counts as zero, so does its
   * whole column of L. NaN passes through, and does not count as zero.
   *
   * @param matrix size × size in row order, of which the lower triangle is read
   * @param negligible a pivot below this share of its diagonal entry counts as zero
   * @param root receives L in row order, and may be the matrix itself
   * @return the position of the first pivot that is zero, or −1 if there is none
   */
  public static int factorise(int size, double[] matrix, double negligible, double[] root) {
    int firstZero = -1;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = matrix[i * size + j];
        double rest = entry;
        for (int k = 0; k < j; k++) {
          rest -= root[i * size + k] * root[j * size + k];
        }
        if (j < i) {
          root[i * size + j] = root[j * size + j] == 0 ? 0 : rest / root[j * size + j];
          root[j * size + i] = 0;
        } else {
          root[i * size + i] = rest < 0 || rest < negligible * entry ? 0 : Math.sqrt(rest);
        }
      }
      if (firstZero < 0 && root[i * size + i] == 0) {
        firstZero = i;
      }
    }
    return firstZero;
  }
}
