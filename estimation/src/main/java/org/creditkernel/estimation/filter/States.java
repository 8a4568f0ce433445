package org.creditkernel.estimation.filter;

import java.util.Arrays;
import java.util.Objects;

/** The mean and covariance of the state on each date. Immutable and thread-safe. */
public final class States {
  private final int size;
  private final double[] means;
  private final double[] covariances;

  States(int size, double[] means, double[] covariances) {
    this.size = size;
    this.means = means;
    this.covariances = covariances;
  }

  /**
   * {@return the mean of each component on a date, in a new array}
   *
   * @param date a row of the quotes, from 0
   * @throws IndexOutOfBoundsException if there is no such date
   */
  public double[] mean(int date) {
    Objects.checkIndex(date, means.length / size);
    return Arrays.copyOfRange(means, date * size, (date + 1) * size);
  }

  /**
   * {@return the covariance of two components on a date}
   *
   * @param date a row of the quotes, from 0
   * @param i a position in the state, from 0
   * @param j another, or the same for a variance
   * @throws IndexOutOfBoundsException if there is no such date or component
   */
  public double covariance(int date, int i, int j) {
    return covariances[
        (date * size + Objects.checkIndex(i, size)) * size + Objects.checkIndex(j, size)];
  }
}
