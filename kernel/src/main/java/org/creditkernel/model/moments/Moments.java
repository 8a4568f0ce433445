package org.creditkernel.model.moments;

import java.util.Map;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.model.internal.Laws;
import org.creditkernel.model.internal.law.FactorLaw;

/**
 * The first two moments of a model's terms at one horizon, given the factors today. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Moments moments = Moments.at(model, ProbabilityMeasure.REAL_WORLD, 2);
 * double variance = moments.variance(Map.of("1/x", 1.0));
 * double rho = moments.correlation(model.rate(), model.hazard());
 * }</pre>
 *
 * <p>A sum of terms is a map from {@code x}, {@code 1/x}, {@code x^2} or {@code constant} to a
 * weight, like {@link FactorModel#rate}. Each method throws {@link IllegalArgumentException} for an
 * unknown term, and for a moment that does not exist: with drift a and volatility c, 1/x has a mean
 * only if a > c²/2 and a variance only if a > c², and only a factor that reverts has a stationary
 * law.
 */
public final class Moments {
  static final double MAX_YEARS = 10_000;

  private final FactorModel model;
  private final double years;
  private final FactorLaw[] laws;

  private Moments(FactorModel model, ProbabilityMeasure measure, double years) {
    this.model = model;
    this.years = years;
    laws = new FactorLaw[model.factors().size()];
    for (int i = 0; i < laws.length; i++) {
      Factor factor = model.factors().get(i);
      laws[i] =
          switch (measure) {
            case REAL_WORLD -> Laws.realWorld(factor);
            case PRICING -> Laws.pricing(factor);
          };
    }
  }

  /**
   * {@return the moments at a horizon}
   *
   * @param model gives the factors and their values today
   * @param measure the probabilities under which the factors move
   * @param years the horizon, from 0 to 10,000
   * @throws IllegalArgumentException for a horizon out of range
   */
  public static Moments at(FactorModel model, ProbabilityMeasure measure, double years) {
    return new Moments(model, measure, Checks.between("the horizon", years, 0, MAX_YEARS));
  }

  /**
   * {@return the moments of the stationary law, which are the limits at long horizons}
   *
   * @param model gives the factors; only those that are asked about need revert
   * @param measure the probabilities under which the factors move
   */
  public static Moments stationary(FactorModel model, ProbabilityMeasure measure) {
    return new Moments(model, measure, Double.POSITIVE_INFINITY);
  }

  /**
   * {@return the mean of a sum of terms}
   *
   * @param sum terms with their weights
   * @throws IllegalArgumentException for an unknown term, or a moment that does not exist or
   *     overflows
   */
  public double mean(Map<String, Double> sum) {
    Loadings weights = resolve(sum);
    double mean = weights.constant();
    for (int i = 0; i < laws.length; i++) {
      if (weights.direct(i) != 0) {
        mean += weights.direct(i) * termMean(i);
      }
      if (weights.inverse(i) != 0) {
        mean += weights.inverse(i) * inverse(i, false).mean();
      }
    }
    return finite(mean);
  }

  /**
   * {@return the variance of a sum of terms}
   *
   * @param sum terms with their weights
   * @throws IllegalArgumentException for an unknown term, or a moment that does not exist or
   *     overflows
   */
  public double variance(Map<String, Double> sum) {
    return Math.max(0, covariance(sum, sum));
  }

  /**
   * {@return the covariance of two sums of terms}
   *
   * @param first terms with their weights
   * @param second likewise
   * @throws IllegalArgumentException for an unknown term, or a moment that does not exist or
   *     overflows
   */
  public double covariance(Map<String, Double> first, Map<String, Double> second) {
    Loadings f = resolve(first);
    Loadings g = resolve(second);
    double covariance = 0;
    for (int i = 0; i < laws.length; i++) {
      for (int j = 0; j < laws.length; j++) {
        double weight = f.direct(i) * g.direct(j) * model.correlation(i, j);
        if (weight != 0) {
          covariance += weight * termCovariance(i, j);
        }
      }
      double mixed = f.direct(i) * g.inverse(i) + f.inverse(i) * g.direct(i);
      if (mixed != 0) {
        covariance += mixed * inverse(i, false).covariance();
      }
      double both = f.inverse(i) * g.inverse(i);
      if (both != 0) {
        covariance += both * inverse(i, true).variance();
      }
    }
    return finite(covariance);
  }

  /**
   * {@return the correlation of two sums of terms, or NaN if either has no variance}
   *
   * @param first terms with their weights
   * @param second likewise
   * @throws IllegalArgumentException for an unknown term, or a moment that does not exist or
   *     overflows
   */
  public double correlation(Map<String, Double> first, Map<String, Double> second) {
    double scale = Math.sqrt(variance(first)) * Math.sqrt(variance(second));
    return scale == 0 ? Double.NaN : Math.max(-1, Math.min(1, covariance(first, second) / scale));
  }

  private Loadings resolve(Map<String, Double> sum) {
    return Loadings.of("sum", sum, model.factors());
  }

  private double today(int i) {
    return model.factors().get(i).value();
  }

  /** Returns a factor's law, if it has one at this horizon. */
  private FactorLaw law(int i) {
    FactorLaw law = laws[i];
    if (years == Double.POSITIVE_INFINITY && !(law.speed() > 0)) {
      throw new IllegalArgumentException(
          model.factorNames().get(i)
              + " has no stationary law: its speed of mean reversion is "
              + law.b());
    }
    if (law.isCir() && law.drift() < 0) {
      throw new IllegalArgumentException(
          "the CIR factor "
              + model.factorNames().get(i)
              + " would turn negative: kappa*theta is "
              + law.drift());
    }
    return law;
  }

  private double termMean(int i) {
    FactorLaw law = law(i);
    double mean = law.mean(today(i), years);
    return law.isQuadratic() ? mean * mean + law.covariance(law, years) + law.shift(years) : mean;
  }

  /** The covariance of two direct terms, per unit of their Brownian motions' correlation. */
  private double termCovariance(int i, int j) {
    FactorLaw law = law(i);
    if (law.isCir()) {
      return law.variance(today(i), years);
    }
    double means = law.mean(today(i), years) * law(j).mean(today(j), years);
    double c = law.covariance(laws[j], years);
    // Isserlis: Cov[x², y²] = 2·Cov[x, y]² + 4·E[x]·E[y]·Cov[x, y]
    return law.isQuadratic() ? 2 * c * (model.correlation(i, j) * c + 2 * means) : c;
  }

  private InverseMoments inverse(int i, boolean needsVariance) {
    FactorLaw law = law(i);
    double remainder = finite(today(i) * law.decay(years));
    double scale = finite(law.gammaScale(years));
    double variance = law.c() * law.c();
    double least = needsVariance ? variance : variance / 2;
    if (scale > 0 && !(law.drift() > least)) {
      throw new IllegalArgumentException(
          "1/"
              + model.factorNames().get(i)
              + " has no finite "
              + (needsVariance ? "variance" : "mean")
              + ": the constant in its drift, "
              + law.drift()
              + ", must exceed "
              + (needsVariance ? "sigma^2 = " : "sigma^2/2 = ")
              + least);
    }
    return InverseMoments.of(remainder, finite(law.inflow(years)), scale);
  }

  private double finite(double moment) {
    if (!Double.isFinite(moment)) {
      throw new IllegalArgumentException(
          "a moment at " + Checks.text(years) + " years is too large for a double");
    }
    return moment;
  }
}
