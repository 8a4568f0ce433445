package org.creditkernel.model.structural;

import java.util.List;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;

/**
 * Black and Cox's (1976) firm, which defaults when its assets first fall to a barrier. The one
 * factor, named {@code assets}, is a geometric Brownian motion with the drift rate − payout under
 * the pricing measure. Immutable and thread-safe.
 *
 * <p>Default comes with no surprise, so there is no intensity, and a claim with recovery of market
 * value is refused. Assets at or below the barrier are refused too: that firm has defaulted.
 *
 * @param assets the market value of the firm today, above the barrier and up to 1e100
 * @param barrier the level of default today, in the same currency, from 1e-100
 * @param sigma the volatility of the assets per root of a year, from 0.005 to 20
 * @param rate the continuously compounded short rate, from −1 to 1
 * @param payout the share of the assets paid out each year, from −1 to 1
 * @param barrierGrowth the barrier at time t is barrier·exp(barrierGrowth·t); from −1 to 1
 */
public record BlackCox(
    double assets, double barrier, double sigma, double rate, double payout, double barrierGrowth)
    implements CreditModel {

  /**
   * Checks the ranges.
   *
   * @throws IllegalArgumentException naming a parameter that is out of range, or if the assets are
   *     not above the barrier
   */
  public BlackCox {
    Checks.between("assets", assets, 1e-100, 1e100);
    Checks.between("barrier", barrier, 1e-100, 1e100);
    Checks.between("sigma", sigma, 0.005, 20);
    Checks.between("rate", rate, -1, 1);
    Checks.between("payout", payout, -1, 1);
    Checks.between("the barrier's growth", barrierGrowth, -1, 1);
    if (assets <= barrier) {
      throw new IllegalArgumentException(
          "assets of %s are not above the barrier of %s, so the firm has already defaulted"
              .formatted(Checks.text(assets), Checks.text(barrier)));
    }
  }

  /**
   * Starts a firm.
   *
   * @param assets the market value of the firm today, above the barrier and up to 1e100
   * @param barrier the level of default, in the same currency, from 1e-100
   * @param sigma the volatility of the assets per root of a year, from 0.005 to 20
   * @param rate the continuously compounded short rate, from −1 to 1
   * @return the firm with a flat barrier and no payout
   * @throws IllegalArgumentException naming a parameter that is out of range, or if the assets are
   *     not above the barrier
   */
  public static BlackCox of(double assets, double barrier, double sigma, double rate) {
    return new BlackCox(assets, barrier, sigma, rate, 0, 0);
  }

  /**
   * Sets what the firm pays out, which lowers the drift of its assets.
   *
   * @param payout the share of the assets a year, from −1 to 1
   * @return a copy with the same assets and barrier
   * @throws IllegalArgumentException if the payout is out of range
   */
  public BlackCox withPayout(double payout) {
    return new BlackCox(assets, barrier, sigma, rate, payout, barrierGrowth);
  }

  /**
   * Makes the barrier move.
   *
   * @param barrierGrowth its continuously compounded growth a year, from −1 to 1
   * @return a copy with the same barrier today
   * @throws IllegalArgumentException if the growth is out of range
   */
  public BlackCox withBarrierGrowth(double barrierGrowth) {
    return new BlackCox(assets, barrier, sigma, rate, payout, barrierGrowth);
  }

  /**
   * Computes the chance of default under the pricing measure.
   *
   * @param horizon years, from 0 to 10,000
   * @return the probability that the assets touch the barrier by the horizon, from 0 to 1
   * @throws IllegalArgumentException if the horizon is out of range
   */
  public double defaultProbability(double horizon) {
    return defaultProbability(horizon, rate);
  }

  /**
   * Computes the real-world chance of default.
   *
   * @param horizon years, from 0 to 10,000
   * @param drift the expected yearly return on the assets before the payout, from −10 to 10
   * @return the probability that the assets touch the barrier by the horizon, from 0 to 1
   * @throws IllegalArgumentException if the horizon or the drift is out of range
   */
  public double defaultProbability(double horizon, double drift) {
    double m = logDrift(Checks.between("drift", drift, -10, 10));
    if (Checks.between("the horizon", horizon, 0, 10_000) == 0) {
      return 0;
    }
    double deviation = sigma * Math.sqrt(horizon);
    double c = -m * horizon / deviation;
    double h = Normal.logRatio(assets, barrier) / deviation;
    return Math.min(Normal.below(c - h) + Normal.reflected(c, h), 1);
  }

  /** The drift of log(assets/barrier). */
  double logDrift(double drift) {
    return drift - payout - barrierGrowth - sigma * sigma / 2;
  }

  @Override
  public List<String> factorNames() {
    return List.of("assets");
  }

  @Override
  public double[] state() {
    return new double[] {assets};
  }

  @Override
  public double lowest(int factor) {
    return Math.nextUp(barrier);
  }

  @Override
  public double speed() {
    // The density rises as exp(−x²/(2σ²t)), and dies as exp(−m²t/(2σ²)).
    double distance = Normal.logRatio(assets, barrier) / sigma;
    double drift = logDrift(rate) / sigma;
    return Math.max(16, 200 / (distance * distance)) + drift * drift;
  }

  @Override
  public TermStructure termStructure(double loss, double[] times, boolean density) {
    if (loss != 0 && loss != 1) {
      throw new IllegalArgumentException(
          "Black-Cox has no default intensity, so it has no recovery of market value; use recovery of face or of treasury");
    }
    return new FirstPassage(barrier, sigma, rate, logDrift(rate), loss == 1, times);
  }
}
