package org.creditkernel.estimation.spreads;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.creditkernel.internal.Checks;

/**
 * What the paths of a {@link SpreadSimulation} did up to a horizon. Each answer has the standard
 * error of the simulation, and takes the parameters as known. Immutable and thread-safe.
 *
 * <p>An option's value is its discounted expected payoff under the simulated dynamics. For a fitted
 * process these are real-world dynamics with no risk premium, so the value is not a market price.
 */
public final class Outlook {
  static final int MAX_FORECASTS = 25;

  private final List<Forecast> forecasts;
  private final double[] last;
  private final double[] lowest;
  private final double[] highest;

  Outlook(List<Forecast> forecasts, double[] last, double[] lowest, double[] highest) {
    this.forecasts = List.copyOf(forecasts);
    this.last = last;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** {@return forecasts for up to 25 evenly spread days, of which the last is the horizon} */
  public List<Forecast> forecasts() {
    return forecasts;
  }

  /** {@return the forecast for the horizon} */
  public Forecast atHorizon() {
    return forecasts.get(forecasts.size() - 1);
  }

  /**
   * {@return the chance that some daily close, today's included, is at a level or on its far side}
   *
   * @param level in percent, above or below the start, and at most 1,000,000 in size
   * @throws IllegalArgumentException for a level out of range
   */
  public Estimate probabilityOfReaching(double level) {
    SpreadSeries.checkSpread("the level", level);
    double[] reached = new double[last.length];
    Arrays.setAll(reached, i -> lowest[i] <= level && level <= highest[i] ? 1 : 0);
    return Estimate.ofMean(reached);
  }

  /**
   * {@return the value of max(S − strike, 0) paid at the horizon, in percentage points of spread}
   *
   * @param strike in percent, at most 1,000,000 in size
   * @param rate the continuously compounded discount rate, a decimal from −1 to 1
   * @throws IllegalArgumentException for a strike or a rate out of range
   */
  public Estimate call(double strike, double rate) {
    SpreadSeries.checkSpread("the strike", strike);
    return discounted(spread -> Math.max(spread - strike, 0), rate);
  }

  /**
   * {@return the value of max(strike − S, 0) paid at the horizon, in percentage points of spread}
   *
   * @param strike in percent, at most 1,000,000 in size
   * @param rate the continuously compounded discount rate, a decimal from −1 to 1
   * @throws IllegalArgumentException for a strike or a rate out of range
   */
  public Estimate put(double strike, double rate) {
    SpreadSeries.checkSpread("the strike", strike);
    return discounted(spread -> Math.max(strike - spread, 0), rate);
  }

  private Estimate discounted(DoubleUnaryOperator payoff, double rate) {
    Checks.between("the discount rate, as a decimal,", rate, -1, 1);
    double discount = StrictMath.exp(-rate * atHorizon().days() / SpreadSeries.DAYS_PER_YEAR);
    return Estimate.ofMean(Arrays.stream(last).map(payoff).map(paid -> discount * paid).toArray());
  }
}
