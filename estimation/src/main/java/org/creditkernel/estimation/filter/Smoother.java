package org.creditkernel.estimation.filter;

import java.util.Arrays;
import org.creditkernel.internal.Cholesky;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The backward pass of Rauch, Tung and Striebel (1965). With gain G = PFᵀ(FPFᵀ + Q)⁺, the smoothed
 * covariance is written (I − GF)P(I − GF)ᵀ + G(Q + next)Gᵀ, a sum of positive terms.
 */
final class Smoother {
  private Smoother() {}

  static States smooth(Dynamics dynamics, double[] filteredMeans, double[] covariances) {
    int n = dynamics.size();
    double[] means = filteredMeans.clone();
    double[] forecast = new double[n];
    double[] decay = new double[n];
    for (int date = means.length / n - 2; date >= 0; date--) {
      DMatrixRMaj noise = new DMatrixRMaj(n, n);
      double[] mean = Arrays.copyOfRange(means, date * n, (date + 1) * n);
      dynamics.step(date + 1, mean, forecast, decay, noise.data);
      DMatrixRMaj transition = CommonOps_DDRM.diag(decay);
      DMatrixRMaj filtered = slice(covariances, date, n);
      DMatrixRMaj predicted = congruence(transition, filtered);
      CommonOps_DDRM.addEquals(predicted, noise);
      DMatrixRMaj gain = product(product(filtered, transition), pseudoInverse(predicted));
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          mean[i] += gain.get(i, j) * (means[(date + 1) * n + j] - forecast[j]);
        }
        means[date * n + i] = Math.max(mean[i], dynamics.floor(i));
      }
      DMatrixRMaj kept = CommonOps_DDRM.identity(n);
      CommonOps_DDRM.multAdd(-1, gain, transition, kept);
      CommonOps_DDRM.addEquals(noise, slice(covariances, date + 1, n));
      DMatrixRMaj smoothed = congruence(kept, filtered);
      CommonOps_DDRM.addEquals(smoothed, congruence(gain, noise));
      CommonOps_DDRM.symmLowerToFull(smoothed);
      System.arraycopy(smoothed.data, 0, covariances, date * n * n, n * n);
    }
    return new States(n, means, covariances);
  }

  /** Inverts on the scale of correlations, because factors differ in size by many orders. */
  private static DMatrixRMaj pseudoInverse(DMatrixRMaj covariance) {
    int n = covariance.numRows;
    DMatrixRMaj scale = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      scale.set(i, i, covariance.get(i, i) > 0 ? 1 / Math.sqrt(covariance.get(i, i)) : 0);
    }
    DMatrixRMaj inverse = new DMatrixRMaj(n, n);
    if (CommonOps_DDRM.trace(scale) > 0) {
      CommonOps_DDRM.pinv(product(product(scale, covariance), scale), inverse);
    }
    return product(product(scale, inverse), scale);
  }

  private static DMatrixRMaj slice(double[] matrices, int date, int n) {
    return DMatrixRMaj.wrap(n, n, Arrays.copyOfRange(matrices, date * n * n, (date + 1) * n * n));
  }

  private static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, null);
  }

  /** Formed from a root, so that rounding cannot make it indefinite. */
  private static DMatrixRMaj congruence(DMatrixRMaj outer, DMatrixRMaj inner) {
    DMatrixRMaj root = inner.createLike();
    Cholesky.factorise(inner.numRows, inner.data, Belief.LOST_PIVOT, root.data);
    DMatrixRMaj half = product(outer, root);
    return CommonOps_DDRM.multTransB(half, half, null);
  }
}
