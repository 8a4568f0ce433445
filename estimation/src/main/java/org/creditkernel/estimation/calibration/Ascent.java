package org.creditkernel.estimation.calibration;

import java.util.List;
import java.util.Optional;
import org.creditkernel.estimation.calibration.Likelihood.Trial;
import org.creditkernel.estimation.internal.Box;
import org.creditkernel.estimation.internal.Information;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.AbstractOptimizationProblem;
import org.hipparchus.optim.ConvergenceChecker;
import org.hipparchus.optim.nonlinear.vector.leastsquares.AbstractEvaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem.Evaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.jspecify.annotations.Nullable;

/**
 * Climbs from one start to a local maximum, with Hipparchus's Levenberg-Marquardt optimiser.
 *
 * <p>That optimiser needs only a cost and a least-squares model of it. Its squared cost here is a
 * constant less twice the log-likelihood, and the gain from a step s is modelled as gᵀs − ½sᵀHs.
 * With H = LLᵀ and Lr = g, that is the least-squares problem |Lᵀs − r|², so its steps are those of
 * Fisher's scoring within a trust region.
 */
final class Ascent {
  /** A fit has converged when the top is predicted within a tenth of a standard error. */
  static final double CONVERGED = 0.01;

  /** Above the log-density of any one quote, so that the squared cost stays positive. */
  private static final double CEILING = 25;

  private static final int STEPS_TO_TOP = 60;
  private static final int MAX_RESTARTS = 4;
  private static final int TRIALS_PER_STEP = 4;

  private final Likelihood likelihood;
  private final Box box;
  private final double ceiling;
  private final Curvature curvature = new Curvature();
  private ScoredTrial best;
  private int steps;

  /** Throws {@link IllegalArgumentException} if the start has no derivatives. */
  Ascent(Likelihood likelihood, Trial start) {
    this.likelihood = likelihood;
    List<SearchAxis> axes = likelihood.coordinates.axes;
    box =
        new Box(
            axes.stream().mapToDouble(SearchAxis::low).toArray(),
            axes.stream().mapToDouble(SearchAxis::high).toArray());
    ceiling = CEILING * likelihood.sample.quotes.count();
    best = new ScoredTrial(start, start.score());
  }

  /** Climbs to the top of the peak on which some values lie, with no search for others. */
  static Optional<Ascent> toTop(Likelihood likelihood, double[] values) {
    try {
      Trial start = likelihood.at(likelihood.coordinates.point(values));
      return Optional.of(new Ascent(likelihood, start).climb(STEPS_TO_TOP, CONVERGED));
    } catch (IllegalArgumentException infeasible) {
      return Optional.empty();
    }
  }

  ScoredTrial best() {
    return best;
  }

  Likelihood likelihood() {
    return likelihood;
  }

  int steps() {
    return steps;
  }

  /** The squared distance to the top that the information predicts, in standard errors. */
  double distance() {
    return distance(best.score().information);
  }

  private double distance(double[][] metric) {
    return Curvature.withRidge(metric, blocked(), Curvature.RIDGE).variance(best.score().gradient);
  }

  /** The axes along which the likelihood would rise beyond a bound. */
  boolean[] blocked() {
    return box.blocked(best.trial().point, best.score().gradient);
  }

  /** Either the model's standard errors or the sandwich's may be the measure. */
  boolean hasConverged() {
    return distance() <= CONVERGED || distance(best.score().variance()) <= CONVERGED;
  }

  /** Takes at most so many more steps, and stops once the {@link #distance} is within tolerance. */
  Ascent climb(int moreSteps, double tolerance) {
    int limit = steps + moreSteps;
    for (int run = 0; run < MAX_RESTARTS && steps < limit && distance() > tolerance; run++) {
      double before = best.logLikelihood();
      ConvergenceChecker<Evaluation> checker =
          (iteration, previous, current) -> steps >= limit || distance() <= tolerance;
      try {
        new LevenbergMarquardtOptimizer(1e9, 1e-15, 1e-9, 0, Double.MIN_NORMAL)
            .optimize(new Problem(TRIALS_PER_STEP * moreSteps + 20, checker));
      } catch (MathIllegalStateException stalled) {
        // Out of trials, or of precision. The best point stands, and is judged by its gradient.
        curvature.forget();
      }
      if (run > 0 && best.logLikelihood() - before < tolerance) {
        break;
      }
      curvature.forget();
    }
    return this;
  }

  private final class Problem extends AbstractOptimizationProblem<Evaluation>
      implements LeastSquaresProblem {
    private boolean started;

    Problem(int trials, ConvergenceChecker<Evaluation> checker) {
      super(trials, trials, checker);
    }

    @Override
    public RealVector getStart() {
      return new ArrayRealVector(best.trial().point);
    }

    @Override
    public int getObservationSize() {
      return box.low.length;
    }

    @Override
    public int getParameterSize() {
      return box.low.length;
    }

    /** Only a point that improves on the best can be accepted, so only it is differentiated. */
    @Override
    public Evaluation evaluate(RealVector proposed) {
      if (!started) {
        started = true;
        return atBest();
      }
      double[] point = box.clamp(proposed.toArray());
      Optional<Trial> trial = likelihood.attempt(point);
      if (trial.isPresent() && trial.get().logLikelihood <= best.logLikelihood()) {
        return new Proposal(point, trial.get().logLikelihood, null);
      }
      return trial.isPresent() && moveTo(trial.get())
          ? atBest()
          : new Proposal(point, -1e100, null);
    }

    private boolean moveTo(Trial trial) {
      ScoredTrial next;
      try {
        next = new ScoredTrial(trial, trial.score());
      } catch (IllegalArgumentException noDerivative) {
        return false;
      }
      curvature.record(best, next);
      best = next;
      steps++;
      return true;
    }

    private Evaluation atBest() {
      double[] point = best.trial().point;
      return new Proposal(point, best.logLikelihood(), curvature.model(box, point, best.score()));
    }
  }

  private final class Proposal extends AbstractEvaluation {
    private final double[] point;
    private final double logLikelihood;
    private final double[] gradient = best.score().gradient;
    private final @Nullable Information model;

    Proposal(double[] point, double logLikelihood, @Nullable Information model) {
      super(point.length);
      this.point = point;
      this.logLikelihood = logLikelihood;
      this.model = model;
    }

    @Override
    public double getCost() {
      return Math.sqrt(2 * (ceiling - logLikelihood));
    }

    @Override
    public RealMatrix getJacobian() {
      int n = point.length;
      double[][] transposed = new double[n][n];
      for (int i = 0; model != null && i < n; i++) {
        for (int j = i; j < n; j++) {
          transposed[i][j] = model.root(j, i);
        }
      }
      return new Array2DRowRealMatrix(transposed, false);
    }

    @Override
    public RealVector getResiduals() {
      return new ArrayRealVector(
          model == null ? new double[point.length] : model.standardise(gradient));
    }

    @Override
    public RealVector getPoint() {
      return new ArrayRealVector(point);
    }
  }
}
