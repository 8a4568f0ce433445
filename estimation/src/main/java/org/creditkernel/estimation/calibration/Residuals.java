package org.creditkernel.estimation.calibration;

/** Independent normal errors with their precisions, date after date; zeros for a missing quote. */
final class Residuals {
  final double[] errors;
  final double[] precisions;

  Residuals(double[] errors, double[] precisions) {
    this.errors = errors;
    this.precisions = precisions;
  }

  double logLikelihood() {
    double sum = 0;
    for (int i = 0; i < errors.length; i++) {
      if (precisions[i] != 0) {
        sum +=
            StrictMath.log(precisions[i] / (2 * Math.PI)) - precisions[i] * errors[i] * errors[i];
      }
    }
    return sum / 2;
  }

  /**
   * Turns these, found a step away from the centre, into the derivatives √p·de and d(log p)/√2,
   * whose sums of products are Fisher's information.
   */
  Residuals slopeFrom(Residuals centre, double step) {
    double total = 0;
    for (int i = 0; i < errors.length; i++) {
      double precision = centre.precisions[i];
      if (precision != 0) {
        errors[i] = (errors[i] - centre.errors[i]) * Math.sqrt(precision) / step;
        precisions[i] = (precisions[i] - precision) / (precision * step * Math.sqrt(2));
        total += errors[i] + precisions[i];
      }
    }
    if (!Double.isFinite(total)) {
      throw new IllegalArgumentException("the likelihood has no finite derivative");
    }
    return this;
  }
}
