package org.creditkernel.estimation.calibration;

import java.util.Arrays;
import org.creditkernel.estimation.filter.Dynamics;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.internal.Laws;
import org.creditkernel.model.internal.law.FactorLaw;

/**
 * The exact real-world mean and covariance of the hidden factors from date to date. Where they are
 * correlated with known factors, the law is conditional on how those moved. For one thread.
 *
 * <p>The state holds the square of a quadratic factor (see {@link Observations#isSquared}). For
 * normal x and y with means m and n and covariance c, E[x²] = m² + Var x and Cov(x², y²) = 4mnc +
 * 2c².
 */
final class Transitions implements Dynamics {
  private final FactorModel model;
  private final Observations sample;
  private final int[] hidden;
  private final double inflation;
  private final FactorLaw[] laws;
  private final JointLaw[] byGap;
  private final double[] surprise;
  private final boolean conditional;
  private final double[] unsquared;

  /** An inflation far above 1 multiplies every variance, which leaves each date to its quotes. */
  Transitions(FactorModel model, Observations sample, double inflation) {
    this.model = model;
    this.sample = sample;
    this.inflation = inflation;
    hidden = sample.hidden;
    surprise = new double[model.factors().size()];
    conditional = hidden.length < surprise.length && !model.correlations().isEmpty();
    unsquared = new double[hidden.length];
    laws = model.factors().stream().map(Laws::realWorld).toArray(FactorLaw[]::new);
    byGap = new JointLaw[sample.gaps.length];
    Arrays.setAll(byGap, gap -> new JointLaw(sample.gaps[gap]));
  }

  /** Changes the time that leads up to a date, and allocates nothing. */
  void setGap(int date, double years) {
    byGap[sample.gapBefore[date]].span(years);
  }

  @Override
  public int size() {
    return hidden.length;
  }

  @Override
  public void start(double[] mean, double[] covariance) {
    for (int i = 0; i < hidden.length; i++) {
      Factor factor = model.factors().get(hidden[i]);
      mean[i] =
          startsFromQuotes(i)
              ? sample.sizes[hidden[i]]
              : Math.max(factor.stationaryMean(), floor(i));
      for (int j = 0; j < hidden.length; j++) {
        double c =
            i == j
                ? factor.stationaryVariance()
                : covariance(hidden[i], hidden[j], Double.POSITIVE_INFINITY);
        covariance[i * hidden.length + j] = inflation * (sample.isSquared(i) ? 2 * c * c : c);
      }
    }
  }

  @Override
  public void step(
      int date, double[] previous, double[] mean, double[] decay, double[] covariance) {
    JointLaw law = byGap[sample.gapBefore[date]];
    int n = hidden.length;
    if (conditional) {
      explain(law, date);
    }
    for (int i = 0; i < n; i++) {
      int factor = hidden[i];
      double before = sample.factorValue(i, previous[i]);
      unsquared[i] = law.drift[factor] + law.decay[factor] * before - surprise[factor];
      mean[i] = unsquared[i];
      decay[i] = law.decay[factor];
      if (sample.isSquared(i)) {
        mean[i] = unsquared[i] * unsquared[i] + law.covariance[factor][factor];
        decay[i] *= unsquared[i] / before;
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double c = law.covariance[hidden[i]][hidden[j]];
        covariance[i * n + j] =
            inflation * (sample.isSquared(i) ? (4 * unsquared[i] * unsquared[j] + 2 * c) * c : c);
      }
      covariance[i * n + i] += inflation * law.varianceSlope[hidden[i]] * previous[i];
    }
  }

  /** Leaves in each hidden factor's surprise the negative of what the known ones' explain. */
  private void explain(JointLaw law, int date) {
    for (int i = 0; i < surprise.length; i++) {
      double[] path = sample.known[i];
      surprise[i] =
          sample.isHidden(i) ? 0 : path[date] - law.drift[i] - law.decay[i] * path[date - 1];
    }
    for (int k = 0; k < surprise.length; k++) {
      for (int i = 0; i < surprise.length; i++) {
        surprise[i] -= law.slopes[k][i] * surprise[k];
      }
    }
  }

  /** Prices have an infinite slope at 0 in an inverted factor, and in a correlated one's square. */
  @Override
  public double floor(int component) {
    int factor = hidden[component];
    boolean steep = model.lowest(factor) > 0;
    if (sample.isSquared(component)) {
      String name = model.factorNames().get(factor);
      for (Correlation pair : model.correlations()) {
        steep |= pair.first().equals(name) || pair.second().equals(name);
      }
      return (steep ? 0.01 : 1e-8) * sample.sizes[factor];
    }
    if (steep) {
      return 0.01 * sample.sizes[factor];
    }
    return model.lowest(factor) < 0 ? Double.NEGATIVE_INFINITY : 0;
  }

  @Override
  public boolean startsFromQuotes(int component) {
    return sample.isSquared(component);
  }

  private double covariance(int i, int j, double years) {
    double correlation = model.correlation(i, j);
    return correlation == 0 ? 0 : correlation * laws[i].covariance(laws[j], years);
  }

  /** The law over one gap, by position in the model. */
  private final class JointLaw {
    final int factors = model.factors().size();
    final double[] decay = new double[factors];
    final double[] drift = new double[factors];
    final double[] varianceSlope = new double[factors];
    final double[][] covariance = new double[factors][factors];

    /** Row k regresses the factors on known factor k, once the earlier known ones are removed. */
    final double[][] slopes = new double[factors][factors];

    JointLaw(double years) {
      span(years);
    }

    void span(double years) {
      for (int i = 0; i < factors; i++) {
        decay[i] = laws[i].decay(years);
        drift[i] = laws[i].inflow(years);
        varianceSlope[i] = laws[i].isCir() ? 2 * laws[i].gammaScale(years) * decay[i] : 0;
        for (int j = 0; j < factors; j++) {
          covariance[i][j] = i == j ? laws[i].variance(0, years) : covariance(i, j, years);
        }
      }
      for (int k = 0; conditional && k < factors; k++) {
        if (!sample.isHidden(k) && covariance[k][k] > 0) {
          condition(k);
        }
      }
    }

    private void condition(int k) {
      for (int i = 0; i < factors; i++) {
        if (i > k || sample.isHidden(i)) {
          slopes[k][i] = covariance[i][k] / covariance[k][k];
          for (int j = 0; j < factors; j++) {
            covariance[i][j] -= slopes[k][i] * covariance[k][j];
          }
        }
      }
    }
  }
}
