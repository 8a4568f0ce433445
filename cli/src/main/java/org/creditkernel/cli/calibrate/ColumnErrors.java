package org.creditkernel.cli.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.estimation.calibration.Diagnostics;
import org.creditkernel.estimation.calibration.Fit;

/** How one column is fitted, in the quotes' own units. The bias is the mean of quote less fit. */
record ColumnErrors(
    String name,
    int quotes,
    double mean,
    double bias,
    double rmse,
    double largest,
    double autocorrelation,
    double varianceRatio) {
  static List<ColumnErrors> of(Fit fit) {
    List<ColumnErrors> all = new ArrayList<>();
    for (int k = 0; k < fit.quotes().columns().size(); k++) {
      int count = 0;
      double sum = 0;
      double errors = 0;
      double largest = 0;
      for (int date = 0; date < fit.quotes().dates().size(); date++) {
        double quote = fit.quotes().value(date, k);
        if (!Double.isNaN(quote)) {
          double error = quote - fit.fitted(date, k);
          count++;
          sum += quote;
          errors += error;
          largest = Math.max(largest, Math.abs(error));
        }
      }
      all.add(
          new ColumnErrors(
              fit.quotes().columns().get(k),
              count,
              sum / count,
              errors / count,
              fit.rmse(k),
              largest,
              Diagnostics.of(fit).autocorrelation(k),
              Diagnostics.of(fit).varianceRatio(k)));
    }
    return all;
  }

  /** The measure of Chen, Cheng, Fabozzi and Liu (2006). */
  double percentOfMean() {
    return 100 * rmse / Math.abs(mean);
  }
}
