package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.FactorModel;

/**
 * Values from which to search: the user's guess, and others made from the level of the quotes. They
 * spread speeds and volatilities evenly over plausible ranges, and are the same in every run.
 */
final class Starts {
  /** The fractional parts of multiples of these roots fill a cube evenly (Weyl, 1916). */
  private static final double[] STRIDES = {
    Math.sqrt(2), Math.sqrt(3), Math.sqrt(5), Math.sqrt(7), Math.sqrt(11)
  };

  private Starts() {}

  static List<double[]> of(
      FactorModel model, Observations sample, List<Parameter> parameters, int count) {
    List<double[]> starts = new ArrayList<>();
    for (int start = 0; start <= count; start++) {
      double[] values = new double[parameters.size()];
      int position = 0;
      for (int p = 0; p < values.length; p++) {
        if (start > 0 && parameters.get(p).role() == Parameter.Role.KAPPA) {
          spread(model, sample, start, position++, values, p);
        }
        Parameter parameter = parameters.get(p);
        if (parameter.role() == Parameter.Role.NOISE && parameter.free()) {
          values[p] = noise(sample);
        } else if (start == 0 || !parameter.free() || isOwnWeight(sample, parameter)) {
          values[p] = parameter.value();
        }
      }
      starts.add(values);
    }
    return starts;
  }

  /** A noise so large that no column is favoured. */
  static double noise(Observations sample) {
    return sample.quotes.contracts.ages() ? 0.01 : 0.1 * sample.quotes.level();
  }

  private static boolean isOwnWeight(Observations sample, Parameter parameter) {
    boolean weight =
        parameter.role() == Parameter.Role.RATE || parameter.role() == Parameter.Role.HAZARD;
    return weight && parameter.first() >= 0 && sample.isHidden(parameter.first());
  }

  /** Each factor draws its speed from its own band, the slowest first, so that they differ. */
  private static void spread(
      FactorModel model, Observations sample, int start, int position, double[] values, int at) {
    int factor = sample.hidden[position];
    int draw = start - 1 + 17 * position;
    double band = (position + uniform(draw, 0)) / sample.hidden.length;
    double kappa = 0.04 * StrictMath.pow(40, band);
    double theta = sample.sizes[factor] * (0.7 + 0.8 * uniform(draw, 1));
    double roughness = 0.1 * StrictMath.pow(4, uniform(draw, 2));
    double sigma =
        model.factors().get(factor).process() == Diffusion.VASICEK
            ? roughness * theta
            : roughness * Math.sqrt(theta) * (sample.quotes.canDefault() ? 3 : 1.5);
    values[at] = kappa;
    values[at + 1] = theta;
    values[at + 2] = model.lowest(factor) > 0 ? Math.min(sigma, Math.sqrt(kappa * theta)) : sigma;
    values[at + 3] =
        model.lowest(factor) > 0 ? 0 : -kappa * uniform(draw, 3) * (position == 0 ? 1.2 : 0.5);
  }

  private static double uniform(int draw, int dimension) {
    return (0.5 + draw * STRIDES[dimension]) % 1;
  }
}
