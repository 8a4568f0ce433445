package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The likelihood-ratio test of a restricted fit against a more general one. Immutable.
 *
 * <p>The p-value is from the chi-squared law. A test of gamma = 0 lies on the bound of the CKLS
 * model, and takes the even mixture of that law with the one of a degree fewer (Self and Liang,
 * 1987). The p-value is only a guide for beta = 0, a unit root, for which see {@link DickeyFuller};
 * and for no jumps, where their size has no meaning.
 *
 * @param statistic twice the gain in log-likelihood
 * @param degreesOfFreedom the number of restrictions
 * @param pValue the chance of so large a gain if the restrictions hold
 */
public record LikelihoodRatio(double statistic, int degreesOfFreedom, double pValue)
    implements Serializable {
  /** A loss of log-likelihood beyond this is not the optimiser's tolerance. */
  private static final double TOLERANCE = 1e-3;

  /**
   * {@return the test of two fits to the same series}
   *
   * @param <P> the kind of process in both
   * @param restricted the fit of a special case of the other
   * @param general the fit with more free parameters
   * @throws IllegalArgumentException if the special case has no fewer parameters, or a
   *     log-likelihood that is higher by 0.001 or more
   */
  public static <P extends SpreadProcess> LikelihoodRatio of(
      SpreadFit<P> restricted, SpreadFit<P> general) {
    int degrees = general.freeParameters() - restricted.freeParameters();
    double gain = general.logLikelihood() - restricted.logLikelihood();
    if (degrees < 1 || !(gain > -TOLERANCE)) {
      throw new IllegalArgumentException(
          "the first fit is not a special case of the second: it has "
              + (degrees < 1 ? "no fewer parameters" : "a higher likelihood"));
    }
    double statistic = 2 * Math.max(gain, 0);
    // Only the cases with a free alpha fix gamma at 0, and only the full model frees it again.
    boolean onBound =
        restricted.process() instanceof Ckls ckls
            && ckls.gamma() == 0
            && ckls.alpha() != 0
            && general.freeParameters() == 4;
    double p = tail(degrees, statistic);
    return new LikelihoodRatio(
        statistic, degrees, onBound ? (p + tail(degrees - 1, statistic)) / 2 : p);
  }

  private static double tail(int degrees, double statistic) {
    if (degrees == 0) {
      return statistic > 0 ? 0 : 1;
    }
    return ChiSquaredDistribution.of(degrees).survivalProbability(statistic);
  }
}
