package org.creditkernel.estimation.filter;

import java.util.Arrays;
import java.util.Objects;

/** The mean and covariance of the state on each date. Immutable. */
public final class States {
  private final int size;
  private final double[] means;
  private final double[] covariances;

  States(int size, double[] means, double[] covariances) {
    this.size = size;
    this.means = means;
    this.covariances = covariances;
  }

  /** Returns the mean of the state on a date. */
  public double[] mean(int date) {
    Objects.checkIndex(date, means.length / size);
    return Arrays.copyOfRange(means, date * size, (date + 1) * size);
  }

  /** Returns the covariance of two components on a date. */
  public double covariance(int date, int i, int j) {
    return covariances[
        (date * size + Objects.checkIndex(i, size)) * size + Objects.checkIndex(j, size)];
  }
}
