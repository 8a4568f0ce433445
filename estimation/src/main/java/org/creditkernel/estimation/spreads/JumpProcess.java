package org.creditkernel.estimation.spreads;

import java.util.Objects;
import org.creditkernel.internal.Checks;

/**
 * The process dY = alpha·(theta − Y)dt + sigma·dW + dN of Prigent, Renault and Scaillet, for the
 * log Y of the spread as a decimal. N jumps up or down with equal chances. Immutable.
 *
 * <p>A day's change is the exact Ornstein-Uhlenbeck step, whose variance has sigma² alone, plus
 * that day's jumps in full. (The paper's section 5.3 adds the jumps' variance to the step's as
 * well, but its estimates come out only without it.)
 *
 * @param alpha the speed of reversion, per year, from −25,000 to 25,000
 * @param theta the level to which Y reverts between jumps
 * @param sigma the volatility, per root year, at least 0
 * @param lambda the expected number of jumps a year, from 0 to 1,000
 * @param up the size of a jump up in Y, at least 0
 * @param down the size of a jump down, at least 0
 * @param sameDay how several jumps in one day combine
 */
public record JumpProcess(
    double alpha,
    double theta,
    double sigma,
    double lambda,
    double up,
    double down,
    SameDay sameDay)
    implements SpreadProcess {

  /** How several jumps in one day combine. */
  public enum SameDay {
    /** All go the same way, as in the paper's likelihood. */
    ALIGNED,
    /** Each has its own direction, so they may cancel, as in the process that the paper states. */
    INDEPENDENT
  }

  /**
   * Checks the parameters.
   *
   * @throws IllegalArgumentException if one is out of range, or not finite
   */
  public JumpProcess {
    Checks.between("alpha", alpha, -25_000, 25_000);
    Checks.notNegative("the size of theta", Math.abs(theta));
    Checks.notNegative("sigma", sigma);
    Checks.between("lambda", lambda, 0, JumpSearch.MAX_LAMBDA);
    Checks.notNegative("up", up);
    Checks.notNegative("down", down);
    Objects.requireNonNull(sameDay, "sameDay");
  }

  /**
   * Fits the process with one size of jump for both directions. A series without jumps leaves
   * lambda and the size undetermined, and the fit may then not converge.
   *
   * @param series daily spreads in percent, all above 0
   * @param sameDay how several jumps in one day combine
   * @return the fit, with the parameters {@code alpha}, {@code theta}, {@code sigma}, {@code
   *     lambda} and {@code size}
   * @throws IllegalArgumentException if a spread is 0 or less, or follows exactly from the one
   *     before, or is negatively correlated with it
   */
  public static SpreadFit<JumpProcess> fit(SpreadSeries series, SameDay sameDay) {
    return fitAt(new JumpSearch(series, sameDay == SameDay.ALIGNED).symmetric(), sameDay);
  }

  /**
   * Fits the process with a size of jump for each direction.
   *
   * @param series daily spreads in percent, all above 0
   * @param sameDay how several jumps in one day combine
   * @return the fit, with the parameters {@code up} and {@code down} in place of {@code size}
   * @throws IllegalArgumentException as {@link #fit} does
   */
  public static SpreadFit<JumpProcess> fitAsymmetric(SpreadSeries series, SameDay sameDay) {
    return fitAt(new JumpSearch(series, sameDay == SameDay.ALIGNED).asymmetric(), sameDay);
  }

  /**
   * Fits the process with lambda 0, so that the log spread is an Ornstein-Uhlenbeck process.
   *
   * @param series daily spreads in percent, all above 0
   * @return the fit, with the parameters {@code alpha}, {@code theta} and {@code sigma}
   * @throws IllegalArgumentException as {@link #fit} does
   */
  public static SpreadFit<JumpProcess> fitWithoutJumps(SpreadSeries series) {
    Maximum maximum = new JumpSearch(series, true).withoutJumps();
    double[] v = maximum.values();
    return maximum.fitOf(new JumpProcess(v[0], v[1], v[2], 0, 0, 0, SameDay.ALIGNED));
  }

  private static SpreadFit<JumpProcess> fitAt(Maximum maximum, SameDay sameDay) {
    double[] v = maximum.values();
    return maximum.fitOf(new JumpProcess(v[0], v[1], v[2], v[3], v[4], v[v.length - 1], sameDay));
  }

  @Override
  public double halfLife() {
    return alpha > 0 ? StrictMath.log(2) / alpha : Double.POSITIVE_INFINITY;
  }

  @Override
  public double longRunLevel() {
    double dailyJump = lambda / SpreadSeries.DAYS_PER_YEAR * (up - down) / 2;
    return alpha > 0
        ? 100 * StrictMath.exp(theta + dailyJump / (alpha * Autoregression.dayIntegral(alpha)))
        : Double.NaN;
  }
}
