package org.creditkernel.simulation;

import java.util.Arrays;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.model.internal.law.FactorLaw;

/** Turns the values of a model's factors at a path's times into sums of its terms. Immutable. */
final class PathTerms {
  final FactorModel model;
  final int times;
  private final FactorLaw[] laws;

  /** β at each time for a quadratic factor, and an empty row for the others. */
  private final double[][] shifts;

  PathTerms(FactorModel model, FactorLaw[] laws, double[] times) {
    this.model = model;
    this.times = times.length;
    this.laws = laws;
    shifts = new double[laws.length][];
    for (int i = 0; i < laws.length; i++) {
      shifts[i] = new double[laws[i].isQuadratic() ? times.length : 0];
      for (int k = 0; k < shifts[i].length; k++) {
        shifts[i][k] = laws[i].shift(times[k]);
      }
    }
  }

  /** Fills {@code out} with a sum of terms at each time. */
  void sum(Loadings weights, double[][] values, double[] out) {
    Arrays.fill(out, weights.constant());
    for (int i = 0; i < laws.length; i++) {
      double[] x = values[i];
      double direct = weights.direct(i);
      double inverse = weights.inverse(i);
      if (direct != 0 && laws[i].isQuadratic()) {
        for (int k = 0; k < out.length; k++) {
          out[k] += direct * (x[k] * x[k] + shifts[i][k]);
        }
      } else if (direct != 0) {
        for (int k = 0; k < out.length; k++) {
          out[k] += direct * x[k];
        }
      }
      if (inverse != 0) {
        for (int k = 0; k < out.length; k++) {
          out[k] += inverse / x[k];
        }
      }
    }
  }
}
