package org.creditkernel.estimation.calibration;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.creditkernel.estimation.internal.Box;
import org.creditkernel.estimation.internal.Information;

/**
 * The curvature that the optimiser is given. Fisher's information is the true curvature only if the
 * model is true, and on market data scoring alone crawls. So near the top the latest changes of
 * gradient correct it, by damped BFGS updates (Powell, 1978).
 */
final class Curvature {
  /** Leaves a direction without information a standard deviation of 10 large moves. */
  static final double RIDGE = 0.01;

  private static final int MEMORY = 6;

  /** Above this gain, a step has left the region in which its secant means anything. */
  private static final double LOCAL_GAIN = 5;

  /** No axis moves further than this in one step. */
  private static final double LONGEST_MOVE = 1.5;

  /**
   * Steps towards a bound, in multiples of the room: aimed a little past it, so as to land on it.
   */
  private static final double AIMED_OVERSHOOT = 1.05;

  private static final double MOST_OVERSHOOT = 1.2;
  private static final int MAX_TRIES = 200;

  private final Deque<double[][]> secants = new ArrayDeque<>();

  void record(ScoredTrial from, ScoredTrial to) {
    if (to.logLikelihood() - from.logLikelihood()
        > LOCAL_GAIN * Math.max(1, to.trial().track.dates() / 100.0)) {
      secants.clear();
      return;
    }
    double[] step = to.trial().point.clone();
    double[] change = from.score().gradient.clone();
    for (int i = 0; i < step.length; i++) {
      step[i] -= from.trial().point[i];
      change[i] -= to.score().gradient[i];
    }
    secants.addLast(new double[][] {step, change});
    if (secants.size() > MEMORY) {
      secants.removeFirst();
    }
  }

  /** Rounding can cost a matrix its definiteness, which a slightly larger diagonal restores. */
  static Information withRidge(double[][] curvature, boolean[] frozen, double ridge) {
    double inflation = 1e-13;
    for (int attempt = 0; attempt < MAX_TRIES; attempt++, inflation *= 10) {
      double scale = 1 + inflation;
      Information information =
          new Information(curvature, i -> Math.abs(curvature[i][i]) * scale + ridge, frozen, 0);
      if (information.isDefinite()) {
        return information;
      }
    }
    throw new IllegalArgumentException("the information matrix is not finite");
  }

  void forget() {
    secants.clear();
  }

  /** Returns a model whose best step is of moderate length, and does not push against a bound. */
  Information model(Box box, double[] point, LikelihoodScore score) {
    double[][] curvature =
        Arrays.stream(score.information).map(double[]::clone).toArray(double[][]::new);
    for (double[][] secant : secants) {
      update(curvature, secant[0], secant[1].clone());
    }
    boolean[] frozen = box.blocked(point, score.gradient);
    double ridge = RIDGE;
    for (int attempt = 0; ; attempt++) {
      Information model = withRidge(curvature, frozen, ridge);
      double[] step = model.solve(score.gradient);
      boolean[] blocked = box.blocked(point, step);
      boolean moderate = true;
      boolean inside = true;
      for (int i = 0; i < step.length; i++) {
        moderate &= Math.abs(step[i]) <= LONGEST_MOVE;
        inside &= frozen[i] || !blocked[i];
      }
      if (attempt == MAX_TRIES
          || (moderate && inside && !brake(box, point, step, model, curvature))) {
        return model;
      }
      ridge *= moderate ? 1 : 3;
      for (int i = 0; moderate && i < step.length; i++) {
        frozen[i] |= blocked[i];
      }
    }
  }

  /**
   * A step cut off at a bound is wrong on the other axes, and a search of such steps zigzags. So
   * this stiffens the axis that overshoots most until it just arrives, and tells whether one did.
   */
  private static boolean brake(
      Box box, double[] point, double[] step, Information model, double[][] curvature) {
    int worst = -1;
    double overshoot = MOST_OVERSHOOT;
    for (int i = 0; i < step.length; i++) {
      double room = box.room(point, i, step[i]);
      if (room > 0 && Math.abs(step[i]) > overshoot * room) {
        worst = i;
        overshoot = Math.abs(step[i]) / room;
      }
    }
    if (worst >= 0) {
      double[] unit = new double[step.length];
      unit[worst] = 1;
      curvature[worst][worst] += (overshoot / AIMED_OVERSHOOT - 1) / model.solve(unit)[worst];
    }
    return worst >= 0;
  }

  private static void update(double[][] curvature, double[] step, double[] change) {
    double[] expected = new double[step.length];
    Arrays.setAll(expected, i -> LikelihoodScore.dot(curvature[i], step, 0));
    double assumed = LikelihoodScore.dot(expected, step, 0);
    double met = LikelihoodScore.dot(change, step, 0);
    if (!(assumed > 0)) {
      return;
    }
    double trust = met >= 0.2 * assumed ? 1 : 0.8 * assumed / (assumed - met);
    for (int i = 0; i < step.length; i++) {
      change[i] = trust * change[i] + (1 - trust) * expected[i];
    }
    met = LikelihoodScore.dot(change, step, 0);
    for (int i = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        curvature[i][j] += change[i] * change[j] / met - expected[i] * expected[j] / assumed;
      }
    }
  }
}
