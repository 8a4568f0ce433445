package org.creditkernel.estimation.migration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.instrument.Bond;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/**
 * The weights of a rating model's scale μ that fit spreads by rating best, by least squares. The
 * generator stays as it is, which is what identifies μ (Lando, 1994, section 4). Immutable.
 *
 * @param model the model with the fitted scale
 * @param rmse the root mean square error of the spreads, as a decimal
 * @param identified false if other weights fit as well, as they do when every spread is of one
 *     rating, state and maturity
 */
public record ScaleFit(RatingModel model, double rmse, boolean identified) {
  private static final int MAX_QUOTES = 1_000_000;
  private static final int MAX_STEPS = 200;
  private static final double STEP = 1e-7;

  /** Weights count as unidentified if their effects are parallel to within this angle. */
  private static final double PARALLEL = 1e-4;

  /**
   * One observed spread.
   *
   * @param rating the firm's rating
   * @param bond a bond of that firm
   * @param state the factors on that date, in the model's order
   * @param spread the bond's {@link Measure#SPREAD}, as a decimal
   */
  public record RatedSpread(String rating, Bond bond, List<Double> state, double spread) {}

  /**
   * {@return the fit}
   *
   * @param guess its scale's terms are fitted, from weights that must be positive
   * @param spreads at least as many as the terms, and at most a million
   * @throws IllegalArgumentException if those conditions fail, the guess cannot price a spread, or
   *     the search does not converge
   */
  public static ScaleFit of(RatingModel guess, List<RatedSpread> spreads) {
    int size = guess.scale().size();
    Checks.between("the number of spreads", spreads.size(), size, MAX_QUOTES);
    if (guess.scale().values().stream().anyMatch(weight -> !(weight > 0))) {
      throw new IllegalArgumentException(
          "the first guess of each weight of the scale must be above 0");
    }
    double[] shares = new double[size];
    Arrays.fill(shares, 1);
    Optimum best = descend(guess, shares, spreads);
    shares = best.getPoint().toArray();
    return new ScaleFit(
        scaled(guess, shares), best.getRMS(), areIndependent(slopes(guess, shares, spreads)));
  }

  /** Each weight is a share of its guess, in which the spreads are nearly linear. */
  private static Optimum descend(RatingModel guess, double[] start, List<RatedSpread> spreads) {
    double[] target = spreads.stream().mapToDouble(RatedSpread::spread).toArray();
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(start)
            .target(target)
            .model(
                shares -> spreads(scaled(guess, shares), spreads),
                shares -> freeSlopes(guess, shares, spreads))
            .parameterValidator(shares -> shares.map(share -> Math.max(share, 0)))
            .lazyEvaluation(true)
            .maxEvaluations(MAX_STEPS)
            .maxIterations(MAX_STEPS)
            .build();
    try {
      return new LevenbergMarquardtOptimizer(100, 1e-10, 1e-10, 1e-10, Double.MIN_NORMAL)
          .optimize(problem);
    } catch (MathIllegalStateException stalled) {
      throw new IllegalArgumentException(
          "the fit of the scale did not converge; give it fewer terms", stalled);
    }
  }

  /** A weight that is 0, and would fit better below it, is held there by a slope of 0. */
  private static double[][] freeSlopes(
      RatingModel guess, double[] shares, List<RatedSpread> quotes) {
    double[][] slopes = slopes(guess, shares, quotes);
    double[] fitted = spreads(scaled(guess, shares), quotes);
    for (int j = 0; j < shares.length; j++) {
      double gain = 0;
      for (int i = 0; i < fitted.length; i++) {
        gain += slopes[i][j] * (quotes.get(i).spread() - fitted[i]);
      }
      for (int i = 0; shares[j] == 0 && gain <= 0 && i < fitted.length; i++) {
        slopes[i][j] = 0;
      }
    }
    return slopes;
  }

  private static boolean areIndependent(double[][] slopes) {
    RealMatrix matrix = new Array2DRowRealMatrix(slopes);
    for (int j = 0; j < slopes[0].length; j++) {
      RealVector column = matrix.getColumnVector(j);
      matrix.setColumnVector(j, column.mapDivide(Math.max(column.getNorm(), Double.MIN_NORMAL)));
    }
    return new SingularValueDecomposition(matrix).getInverseConditionNumber() > PARALLEL;
  }

  private static RatingModel scaled(RatingModel guess, double[] shares) {
    Map<String, Double> weights = new LinkedHashMap<>();
    guess.scale().forEach((term, weight) -> weights.put(term, weight * shares[weights.size()]));
    return guess.withScale(weights);
  }

  private static double[] spreads(RatingModel model, List<RatedSpread> quotes) {
    Map<String, RatingModel> firms = new HashMap<>();
    Map<List<Object>, Evaluator> evaluators = new HashMap<>();
    double[] spreads = new double[quotes.size()];
    for (int i = 0; i < spreads.length; i++) {
      RatedSpread quote = quotes.get(i);
      RatingModel firm = firms.computeIfAbsent(quote.rating(), model::withRating);
      spreads[i] =
          evaluators.computeIfAbsent(
                  List.of(quote.rating(), quote.bond()),
                  key -> Plan.of(firm, quote.bond()).evaluator())
              .book(
                  Measure.SPREAD,
                  quote.state().stream().mapToDouble(Double::doubleValue).toArray())[0];
    }
    return spreads;
  }

  private static double[][] slopes(RatingModel guess, double[] shares, List<RatedSpread> quotes) {
    double[] centre = spreads(scaled(guess, shares), quotes);
    double[][] slopes = new double[centre.length][shares.length];
    for (int j = 0; j < shares.length; j++) {
      double[] moved = shares.clone();
      moved[j] += STEP;
      double[] others = spreads(scaled(guess, moved), quotes);
      for (int i = 0; i < centre.length; i++) {
        slopes[i][j] = (others[i] - centre[i]) / STEP;
      }
    }
    return slopes;
  }
}
