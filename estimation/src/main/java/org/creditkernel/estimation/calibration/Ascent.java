package org.creditkernel.estimation.calibration;

import java.util.List;
import java.util.Optional;
import org.creditkernel.estimation.calibration.Likelihood.Trial;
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
 * constant less twice the log-likelihood, and the model is a {@link Quadratic}, so that its steps
 * are those of Fisher's scoring within a trust region.
 */
final class Ascent {
  /** A fit has converged when the top is predicted within a tenth of a standard error. */
  static final double CONVERGED = 0.01;

  /** Above the log-density of any one quote, so that the squared cost stays positive. */
  private static final double CEILING = 25;

  private static final int MAX_RESTARTS = 4;
  private static final int TRIALS_PER_STEP = 4;

  /** A point with its derivatives. */
  record Position(Trial trial, Score score) {
    double logLikelihood() {
      return trial.logLikelihood;
    }
  }

  private final Likelihood likelihood;
  private final List<Axis> axes;
  private final double ceiling;
  private final Curvature curvature = new Curvature();
  private Position best;
  private int steps;

  /** Throws {@link IllegalArgumentException} if the start has no derivatives. */
  Ascent(Likelihood likelihood, Trial start) {
    this.likelihood = likelihood;
    axes = likelihood.coordinates.axes;
    ceiling = CEILING * likelihood.sample.quotes.count();
    best = new Position(start, start.score());
  }

  Position best() {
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
    double[] gradient = best.score().gradient;
    return new Quadratic(
            gradient,
            metric,
            Quadratic.blocked(axes, best.trial().point, gradient),
            Quadratic.RIDGE)
        .decrement();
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
      return axes.size();
    }

    @Override
    public int getParameterSize() {
      return axes.size();
    }

    /** Only a point that improves on the best can be accepted, so only it is differentiated. */
    @Override
    public Evaluation evaluate(RealVector proposed) {
      if (!started) {
        started = true;
        return atBest();
      }
      double[] point = proposed.toArray();
      for (int i = 0; i < point.length; i++) {
        point[i] = Math.max(axes.get(i).low(), Math.min(point[i], axes.get(i).high()));
      }
      Optional<Trial> trial = likelihood.attempt(point);
      if (trial.isPresent() && trial.get().logLikelihood <= best.logLikelihood()) {
        return new Step(point, Math.min(trial.get().logLikelihood, best.logLikelihood()), null);
      }
      return trial.isPresent() && moveTo(trial.get()) ? atBest() : new Step(point, -1e100, null);
    }

    private boolean moveTo(Trial trial) {
      Position next;
      try {
        next = new Position(trial, trial.score());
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
      return new Step(point, best.logLikelihood(), curvature.model(axes, point, best.score()));
    }
  }

  private final class Step extends AbstractEvaluation {
    private final double[] point;
    private final double logLikelihood;
    private final @Nullable Quadratic model;

    Step(double[] point, double logLikelihood, @Nullable Quadratic model) {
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
          transposed[i][j] = model.root[j * n + i];
        }
      }
      return new Array2DRowRealMatrix(transposed, false);
    }

    @Override
    public RealVector getResiduals() {
      return new ArrayRealVector(model == null ? new double[point.length] : model.target);
    }

    @Override
    public RealVector getPoint() {
      return new ArrayRealVector(point);
    }
  }
}
