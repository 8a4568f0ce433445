package org.creditkernel.model.structural;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.creditkernel.internal.Checks;
import org.creditkernel.simd.internal.Elementary;

/**
 * Merton's (1974) firm: equity and one zero-coupon debt, which defaults at its maturity if the
 * assets are then worth less than its face. The equity is a Black-Scholes call on the assets.
 * Immutable and thread-safe. Results keep their relative accuracy for very safe and for hopeless
 * firms.
 *
 * @param assets the market value of the firm today, from 1e-100 to 1e100 in any currency
 * @param face what the debt promises, in the same currency and range
 * @param maturity years until the debt is due, from 1e-9 to 200
 * @param sigma the volatility of the assets per root of a year, from 1e-9 to 20
 * @param rate the continuously compounded short rate, from −1 to 1
 */
public record Merton(double assets, double face, double maturity, double sigma, double rate)
    implements Serializable {
  private static final double LEAST_SIGMA = 1e-9;

  /**
   * Checks the ranges.
   *
   * @throws IllegalArgumentException naming a parameter that is out of range
   */
  public Merton {
    Checks.between("assets", assets, 1e-100, 1e100);
    Checks.between("face", face, 1e-100, 1e100);
    Checks.between("maturity", maturity, 1e-9, 200);
    Checks.between("sigma", sigma, LEAST_SIGMA, 20);
    Checks.between("rate", rate, -1, 1);
  }

  /**
   * Infers a firm from its equity, whose value and volatility a market shows while the assets' do
   * not (Jones, Mason and Rosenfeld, 1984).
   *
   * @param equity the market value of all the shares, from 1e-99 to 1e99
   * @param equityVolatility theirs per root of a year, from 1e-6 to 20
   * @param face what the debt promises, in the currency of the equity
   * @param maturity years until the debt is due, from 1e-9 to 200
   * @param rate the continuously compounded short rate, from −1 to 1
   * @return the firm whose {@link #equity} and {@link #equityVolatility} are these, to eight digits
   * @throws IllegalArgumentException if a parameter is out of range, or the equity is so small
   *     beside the debt that no firm reproduces both figures
   */
  public static Merton ofEquity(
      double equity, double equityVolatility, double face, double maturity, double rate) {
    Checks.between("equity", equity, 1e-99, 1e99);
    Checks.between("the equity's volatility", equityVolatility, 1e-6, 20);
    double most = equity + new Merton(equity, face, maturity, equityVolatility, rate).riskless();
    // The equity lies between assets − riskless debt and assets, which brackets both unknowns.
    DoubleUnaryOperator assetsAt =
        sigma ->
            root(a -> new Merton(a, face, maturity, sigma, rate).equity() - equity, equity, most);
    double sigma =
        root(
            s ->
                new Merton(assetsAt.applyAsDouble(s), face, maturity, s, rate).equityVolatility()
                    - equityVolatility,
            Math.max(equityVolatility * equity / most, LEAST_SIGMA),
            equityVolatility);
    Merton firm = new Merton(assetsAt.applyAsDouble(sigma), face, maturity, sigma, rate);
    if (!(Math.abs(firm.equity() / equity - 1) < 1e-8
        && Math.abs(firm.equityVolatility() / equityVolatility - 1) < 1e-8)) {
      throw new IllegalArgumentException(
          "an equity of %s is too small beside a face of %s to tell the assets; give both in one unit"
              .formatted(equity, face));
    }
    return firm;
  }

  /** The root of a rising function, or the end of the bracket that rounding has put it beyond. */
  private static double root(DoubleUnaryOperator rising, double low, double high) {
    if (!(rising.applyAsDouble(low) < 0)) {
      return low;
    }
    if (!(rising.applyAsDouble(high) > 0)) {
      return high;
    }
    return new BrentSolver(0x1p-52, 0, 0).findRoot(rising, low, high);
  }

  /**
   * {@return the value of the equity in the currency of the assets: assets·Φ(d1) −
   * face·exp(−rT)·Φ(d2)}
   */
  public double equity() {
    return assets * Normal.gap(-moneyness(rate), halfDeviation());
  }

  /** {@return the value of the debt, which with the equity makes up the assets} */
  public double debt() {
    return riskless() * Normal.below(distanceToDefault()) + assets * Normal.below(-d1());
  }

  /** {@return the debt's continuously compounded yield less the rate, as a decimal} */
  public double spread() {
    double expectedLoss = Normal.gap(moneyness(rate), halfDeviation());
    if (expectedLoss < 0.5) {
      return -Elementary.log1p(-expectedLoss) / maturity;
    }
    double repaid = Normal.logBelow(distanceToDefault());
    double recovered = logForward(rate) + Normal.logBelow(-d1());
    double logOfSum =
        Math.max(repaid, recovered)
            + Elementary.log1p(Elementary.exp(-Math.abs(repaid - recovered)));
    return -logOfSum / maturity;
  }

  /** {@return the probability of default at maturity under the pricing measure: Φ(−d2)} */
  public double defaultProbability() {
    return defaultProbability(rate);
  }

  /**
   * Computes the real-world chance of default.
   *
   * @param drift the expected yearly return on the assets, continuously compounded, from −10 to 10
   * @return the probability that the assets are below the face at maturity
   * @throws IllegalArgumentException if the drift is out of range
   */
  public double defaultProbability(double drift) {
    return Normal.below(-distanceToDefault(drift));
  }

  /**
   * {@return d2: the standard deviations by which the log of the assets should clear that of the
   * face, under the pricing measure}
   */
  public double distanceToDefault() {
    return distanceToDefault(rate);
  }

  /**
   * Computes the real-world distance to default.
   *
   * @param drift the expected yearly return on the assets, continuously compounded, from −10 to 10
   * @return d2 with the drift in place of the rate, in standard deviations
   * @throws IllegalArgumentException if the drift is out of range
   */
  public double distanceToDefault(double drift) {
    return moneyness(Checks.between("drift", drift, -10, 10)) - halfDeviation();
  }

  /**
   * {@return the share of the face that is expected back, given default, under the pricing measure}
   */
  public double recovery() {
    double d2 = distanceToDefault();
    return d2 >= 0
        ? Normal.millsRatio(d1()) / Normal.millsRatio(d2)
        : Normal.reflected(moneyness(rate), halfDeviation()) / Normal.below(-d2);
  }

  /** {@return the derivative of the equity with respect to the assets: Φ(d1), from 0 to 1} */
  public double equityDelta() {
    return Normal.below(d1());
  }

  /** {@return the volatility of the equity per root of a year: sigma·assets·Φ(d1)/equity} */
  public double equityVolatility() {
    double depth = -d1();
    if (depth < 30) {
      return sigma * equityDelta() / Normal.gap(-moneyness(rate), halfDeviation());
    }
    // Both underflow. Their ratio is R(z)/(R(z) − R(z + δ)), and R(z) ~ Σ (−1)^k (2k −
    // 1)!!/z^(2k+1).
    double logStep = Elementary.log1p(2 * halfDeviation() / depth);
    double term = 1;
    double whole = 0;
    double difference = 0;
    for (int power = 1; power < 20; power += 2) {
      whole += term;
      difference -= term * Elementary.expm1(-power * logStep);
      term *= -power / (depth * depth);
    }
    return sigma * whole / difference;
  }

  private double riskless() {
    return face * Elementary.exp(-rate * maturity);
  }

  private double d1() {
    return moneyness(rate) + halfDeviation();
  }

  /** The mean of d1 and d2. */
  private double moneyness(double drift) {
    return logForward(drift) / (2 * halfDeviation());
  }

  private double logForward(double drift) {
    return Normal.logRatio(assets, face) + drift * maturity;
  }

  private double halfDeviation() {
    return sigma * Math.sqrt(maturity) / 2;
  }
}
