package org.creditkernel.simulation;

import java.util.List;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.internal.Laws;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.ZeroBonds;
import org.creditkernel.simd.internal.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * The expectation in Lando's (1994) Theorem 5.1: f·D(T) + ∫(g + h·z)·D dt, where D = exp(−∫(r +
 * h)). With ratings, h is the scale times the default intensity of the rating of the moment. For
 * one thread.
 */
final class ClaimSimulation {
  /** What a claim pays a year, at default, and on survival to its maturity. */
  record Payments(
      double maturity, StateAmount flow, StateAmount atDefault, List<StateAmount> payoffs) {}

  private final Payments claim;
  private final FactorModel factors;
  private final @Nullable RatingGenerator generator;
  private final int startRating;
  private final double[] times;
  private final FactorPaths paths;
  private final double[][] values;
  private final double[] rate;
  private final double[] scale;
  private final double[] rateIntegral;
  private final double[] clock;
  private final double[] x;

  /** The means of the controls: D(T), and then each factor at T. */
  private final double[] means;

  ClaimSimulation(Payments claim, CreditModel model, int stepsPerYear, long seed) {
    this.claim = claim;
    factors = factorsOf(model);
    generator = model instanceof RatingModel firm ? firm.generator() : null;
    startRating = model instanceof RatingModel firm ? firm.generator().indexOf(firm.rating()) : 0;
    times = TimeGrid.through(new double[] {0, claim.maturity}, stepsPerYear, 2);
    paths = FactorPaths.at(factors, ProbabilityMeasure.PRICING, times, seed);
    values = paths.newValues();
    rate = new double[times.length];
    scale = new double[times.length];
    rateIntegral = new double[times.length];
    clock = new double[times.length];
    x = new double[values.length];
    means = new double[1 + x.length];
    means[0] =
        ZeroBonds.of(model, 1, claim.maturity).evaluator().book(Measure.PRICE, model.state())[0];
    for (int i = 0; i < x.length; i++) {
      Factor factor = factors.factors().get(i);
      means[1 + i] = Laws.pricing(factor).mean(factor.value(), claim.maturity);
    }
  }

  /** Returns the factors behind a model. Their hazard is a rating model's scale. */
  static FactorModel factorsOf(CreditModel model) {
    if (model instanceof RatingModel firm) {
      return RatingPaths.scaleAsHazard(firm);
    }
    if (model instanceof FactorModel plain) {
      return plain;
    }
    throw new IllegalArgumentException(
        "a claim is simulated under a factor model or a rating model, without fitted curves");
  }

  MonteCarloEstimate price(long count) {
    ControlVariates tally = new ControlVariates(means);
    double[] fine = new double[means.length + 1];
    double[] coarse = new double[fine.length];
    for (long number = 0; number < count; number++) {
      paths.draw(number, values);
      paths.terms.sum(factors.rateLoadings(), values, rate);
      paths.terms.sum(factors.hazardLoadings(), values, scale);
      walk(number, 1, fine);
      walk(number, 2, coarse);
      if (!Double.isFinite(fine[means.length])) {
        throw new IllegalArgumentException(
            "the claim's amount is not finite on a path; check its formulas");
      }
      tally.add(fine, coarse);
    }
    return tally.estimate();
  }

  /** Writes the controls and then the claim's value, from every {@code stride}th node of a path. */
  private void walk(long number, int stride, double[] out) {
    TimeGrid.integrate(times, rate, stride, rateIntegral);
    TimeGrid.integrate(times, scale, stride, clock);
    RatingChain chain =
        generator == null
            ? null
            : new RatingChain(
                generator, startRating, false, paths.variates(Variates.Purpose.RATINGS, number));
    int rating = startRating;
    int last = times.length - 1;
    double lastJump = 0;
    double pastHazard = 0;
    double discount = 1;
    double value = 0;
    for (int k = 0; k <= last; k += stride) {
      while (chain != null && chain.nextJump() < clock[k]) {
        pastHazard += intensity(rating) * (chain.nextJump() - lastJump);
        lastJump = chain.nextJump();
        chain.jump();
        rating = chain.rating();
      }
      discount =
          Elementary.exp(-rateIntegral[k] - pastHazard - intensity(rating) * (clock[k] - lastJump));
      for (int i = 0; i < x.length; i++) {
        x[i] = values[i][k];
      }
      double weight = (times[Math.min(k + stride, last)] - times[Math.max(k - stride, 0)]) / 2;
      double hazard = scale[k] * intensity(rating);
      value +=
          weight
              * discount
              * (claim.flow.at(rating, times[k], x)
                  + hazard * claim.atDefault.at(rating, times[k], x));
    }
    for (StateAmount payoff : claim.payoffs) {
      value += discount * payoff.at(rating, claim.maturity, x);
    }
    out[0] = discount;
    System.arraycopy(x, 0, out, 1, x.length);
    out[means.length] = value;
  }

  private double intensity(int rating) {
    return generator == null ? 1 : generator.intensity(rating, generator.ratings().size());
  }
}
