package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.FactorModel;

/**
 * Starts that lie on the slopes of the peaks next to a known one. Peaks differ in two ways: in
 * their anchors, which are the columns that the factors fit almost exactly, one for each factor;
 * and in the part of the curve that a factor serves, which its pricing speed decides.
 */
final class Neighbours {
  /** From a factor that moves only the longest quotes to one that moves only the shortest. */
  private static final double[] PRICING_SPEEDS = {-0.3, -0.08, 0.3, 1.5};

  private static final double NEW_KAPPA = 0.3;

  private Neighbours() {}

  /** Returns the positions among the values of the least noises, one for each factor, rising. */
  static List<Integer> anchors(Observations sample, double[] values) {
    return IntStream.range(values.length - sample.columns(), values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(p -> values[p]))
        .limit(sample.hidden.length)
        .sorted()
        .toList();
  }

  /** Lets each anchor give way to the nearest column on either side that is not one. */
  static List<double[]> withOtherAnchors(Observations sample, double[] values) {
    int first = values.length - sample.columns();
    List<Integer> anchors = anchors(sample, values);
    List<double[]> starts = new ArrayList<>();
    for (int anchor : anchors) {
      for (int side = -1; side <= 1; side += 2) {
        int p = anchor + side;
        while (anchors.contains(p)) {
          p += side;
        }
        if (p >= first && p < values.length && values[p] > 2 * values[anchor]) {
          double[] swapped = values.clone();
          swapped[anchor] = values[p];
          swapped[p] = values[anchor];
          starts.add(swapped);
        }
      }
    }
    return starts;
  }

  /** Drops each factor in turn, and grows the smaller model by a new one of each speed. */
  static List<double[]> regrown(
      FactorModel model, Observations sample, List<Parameter> parameters, double[] values) {
    List<double[]> starts = new ArrayList<>();
    for (int position = 0; position < sample.hidden.length; position++) {
      int factor = sample.hidden[position];
      double size = sample.sizes[factor];
      boolean gaussian = model.factors().get(factor).process() == Diffusion.VASICEK;
      for (double speed : PRICING_SPEEDS) {
        double theta = speed < 0 && model.lowest(factor) == 0 ? 0.2 * size : size;
        double sigma =
            gaussian ? 0.3 * size * Math.min(1, StrictMath.exp(12 * speed)) : 0.5 * Math.sqrt(size);
        double[] start = values.clone();
        for (int p = 0; p < start.length; p++) {
          Parameter parameter = parameters.get(p);
          boolean own = parameter.first() == factor || parameter.second() == factor;
          if (parameter.free() && parameter.role() == Parameter.Role.NOISE) {
            start[p] = Starts.noise(sample);
          } else if (parameter.free() && own) {
            start[p] =
                switch (parameter.role()) {
                  case KAPPA -> NEW_KAPPA;
                  case THETA -> theta;
                  case SIGMA -> sigma;
                  case LAMBDA -> speed - NEW_KAPPA;
                  case LAMBDA0, CORRELATION -> 0;
                  default -> start[p];
                };
          }
        }
        starts.add(start);
      }
    }
    return starts;
  }
}
