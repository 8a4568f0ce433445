package org.creditkernel.estimation.calibration;

/**
 * The first derivatives of a log-likelihood, and the information that follows from them without
 * second derivatives (Bollerslev and Wooldridge, 1992).
 */
final class LikelihoodScore {
  final double[] gradient;
  final double[][] information;
  private final double[][] byDate;

  LikelihoodScore(Residuals centre, Residuals[] slopes, int columns) {
    int n = slopes.length;
    int dates = centre.errors.length / columns;
    double[] standardised = new double[centre.errors.length];
    for (int at = 0; at < standardised.length; at++) {
      standardised[at] = centre.errors[at] * Math.sqrt(centre.precisions[at]);
    }
    gradient = new double[n];
    information = new double[n][n];
    byDate = new double[n][dates];
    for (int i = 0; i < n; i++) {
      gradient[i] = differentiate(standardised, slopes[i], columns, byDate[i]);
      for (int j = 0; j <= i; j++) {
        information[i][j] =
            dot(slopes[i].errors, slopes[j].errors, 0)
                + dot(slopes[i].precisions, slopes[j].precisions, 0);
        information[j][i] = information[i][j];
      }
    }
  }

  private static double differentiate(
      double[] standardised, Residuals slope, int columns, double[] byDate) {
    double total = 0;
    for (int date = 0; date < byDate.length; date++) {
      double sum = 0;
      for (int at = date * columns; at < (date + 1) * columns; at++) {
        double z = standardised[at];
        sum += (1 - z * z) * slope.precisions[at] * Math.sqrt(0.5) - z * slope.errors[at];
      }
      byDate[date] = sum;
      total += sum;
    }
    return total;
  }

  /** The variance of the gradient, allowing for errors that persist (Newey and West, 1987). */
  double[][] variance() {
    int n = gradient.length;
    double[][] variance = new double[n][n];
    for (int i = 0; i < n; i++) {
      int lags = (int) (4 * StrictMath.pow(byDate[i].length / 100.0, 2.0 / 9));
      for (int j = 0; j <= i; j++) {
        double sum = dot(byDate[i], byDate[j], 0);
        for (int lag = 1; lag <= lags; lag++) {
          sum +=
              (1 - lag / (lags + 1.0))
                  * (dot(byDate[i], byDate[j], lag) + dot(byDate[j], byDate[i], lag));
        }
        variance[i][j] = sum;
        variance[j][i] = sum;
      }
    }
    return variance;
  }

  /** Returns Σ a[i]·b[i − lag]. Two sums halve the wait for each addition. */
  static double dot(double[] a, double[] b, int lag) {
    double even = 0;
    double odd = 0;
    int i = lag;
    for (; i + 1 < a.length; i += 2) {
      even += a[i] * b[i - lag];
      odd += a[i + 1] * b[i + 1 - lag];
    }
    return even + odd + (i < a.length ? a[i] * b[i - lag] : 0);
  }
}
