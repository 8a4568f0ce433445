package org.creditkernel.market.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.simd.internal.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * The shifts φ of the rate and ψ of the hazard at some times. With P, V and D from the base model
 * in its own state, and f and λ the curves' forward and hazard rates,
 *
 * <pre>
 * ∫φ = ∫f + log P,        ∫ψ = ∫λ + log V − log P.
 * </pre>
 *
 * <p>The derivatives of log P and log V are exact, not differences: −∂V/∂t = E[(r + h)·exp(−∫(r +
 * h))] is the D of a model whose hazard is r + h and whose rate is 0, and likewise for P.
 */
public final class Shifts {
  final FactorModel base;
  private final @Nullable Steps forwards;
  final @Nullable Steps hazards;
  final double[] times;

  /** A curve is null if it is not fitted. */
  public Shifts(
      FactorModel base, @Nullable Steps forwards, @Nullable Steps hazards, double[] times) {
    this.base = base;
    this.forwards = forwards;
    this.hazards = hazards;
    this.times = times;
    for (double time : times) {
      Limits.time(time);
    }
  }

  /**
   * Returns exp(−∫(φ + loss·ψ)).
   *
   * @param own the base model today, with this loss
   */
  double[] scale(double loss, Today own) {
    boolean fitsHazard = hazards != null && loss > 0;
    double powerOfV = fitsHazard ? loss : 0;
    double powerOfP = (forwards == null ? 0 : 1) - powerOfV;
    double[] exponent = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      exponent[i] =
          (forwards == null ? 0 : forwards.integral(times[i]))
              + (hazards == null ? 0 : loss * hazards.integral(times[i]));
    }
    if (powerOfP != 0) {
      addLog(powerOfP, loss == 0 ? own : Today.of(base, 0, times, false), exponent);
    }
    if (powerOfV != 0) {
      addLog(powerOfV, loss == 1 ? own : Today.of(base, 1, times, false), exponent);
    }
    Arrays.setAll(exponent, i -> Elementary.exp(-exponent[i]));
    return exponent;
  }

  private static void addLog(double power, Today today, double[] exponent) {
    for (int i = 0; i < exponent.length; i++) {
      exponent[i] += power * Elementary.log(today.survival(i));
    }
  }

  public double[] rateShift() {
    double[] shift = new double[times.length];
    Steps curve = forwards;
    if (curve != null) {
      Today rate = decay(List.of(base.rate()));
      Arrays.setAll(shift, i -> curve.rateAt(times[i]) - rate.intensity(i));
    }
    return shift;
  }

  public double[] hazardShift() {
    if (hazards == null) {
      return new double[times.length];
    }
    Today own = Today.of(base, 1, times, true);
    double[] shift = intensity(hazards, own);
    Arrays.setAll(shift, i -> shift[i] - own.intensity(i));
    return shift;
  }

  /**
   * Returns the shifted model's D/V today, which is ψ + D/V: the curve's hazard rate, plus a term
   * that is 0 unless rate and hazard depend on each other.
   */
  double[] intensity(Steps curve, Today own) {
    double[] intensity = new double[times.length];
    Arrays.setAll(intensity, i -> curve.rateAt(times[i]));
    if (areDependent()) {
      Today rate = decay(List.of(base.rate()));
      Today both = decay(List.of(base.rate(), base.hazard()));
      for (int i = 0; i < times.length; i++) {
        intensity[i] += own.intensity(i) + rate.intensity(i) - both.intensity(i);
      }
    }
    return intensity;
  }

  private boolean areDependent() {
    int factors = base.factors().size();
    for (int i = 0; i < factors; i++) {
      for (int j = 0; j < factors; j++) {
        if (loads(base.rateLoadings(), i)
            && loads(base.hazardLoadings(), j)
            && (i == j || base.correlation(i, j) != 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean loads(Loadings loadings, int factor) {
    return loadings.direct(factor) != 0 || loadings.inverse(factor) != 0;
  }

  /** Today's values when the sum of these sums is the hazard, and the rate is 0. */
  private Today decay(List<Map<String, Double>> sums) {
    FactorModel.Builder builder = base.toBuilder();
    base.rate().keySet().forEach(term -> builder.rate(term, 0));
    base.hazard().keySet().forEach(term -> builder.hazard(term, 0));
    for (Map<String, Double> sum : sums) {
      for (String term : sum.keySet()) {
        builder.hazard(term, sums.stream().mapToDouble(s -> s.getOrDefault(term, 0.0)).sum());
      }
    }
    return Today.of(builder.build(), 1, times, true);
  }
}
