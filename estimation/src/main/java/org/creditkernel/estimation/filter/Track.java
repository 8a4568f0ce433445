package org.creditkernel.estimation.filter;

import java.util.Objects;

/**
 * What a filter found. The quotes are taken in turn, by date and then by column, and each has an
 * innovation: its distance from the forecast made from all those before it. Immutable, but {@link
 * #smoothed} and {@link #tangentPoint} call the {@link Dynamics}, and are thread-safe only if that
 * is.
 */
public final class Track {
  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  final int size;
  final double[] innovations;
  final double[] precisions;
  final double[] means;
  final double[] roots;
  final double[] tangentPoints;
  int unsettled;
  private final Dynamics dynamics;
  private final int dates;

  Track(Dynamics dynamics, int dates, int columns) {
    this.dynamics = dynamics;
    this.dates = dates;
    size = dynamics.size();
    innovations = new double[Math.multiplyExact(dates, columns)];
    precisions = new double[innovations.length];
    means = new double[dates * size];
    roots = new double[dates * size * size];
    tangentPoints = new double[dates * size];
  }

  /** {@return the number of dates} */
  public int dates() {
    return dates;
  }

  /** {@return the Gaussian log-likelihood, constants included, or NaN if a price was not finite} */
  public double logLikelihood() {
    double sum = 0;
    double product = 1;
    for (int i = 0; i < innovations.length; i++) {
      if (precisions[i] != 0 || innovations[i] != 0) {
        sum -= LOG_TWO_PI + precisions[i] * innovations[i] * innovations[i];
        // One logarithm serves many precisions.
        product *= precisions[i];
        if (product > 1e150 || product < 1e-150) {
          sum += StrictMath.log(product);
          product = 1;
        }
      }
    }
    sum += StrictMath.log(product);
    return Double.isFinite(sum) ? sum / 2 : Double.NaN;
  }

  /**
   * {@return the innovations in a new array, at {@code date * columns + column}, with 0 for a
   * missing quote}
   */
  public double[] innovations() {
    return innovations.clone();
  }

  /**
   * {@return the reciprocals of the innovations' variances, laid out as {@link #innovations} are}
   */
  public double[] precisions() {
    return precisions.clone();
  }

  /**
   * {@return the filtered mean of one component, without building {@link #filtered}}
   *
   * @param date a row of the quotes, from 0
   * @param component a position in the state, from 0
   * @throws IndexOutOfBoundsException if there is no such date or component
   */
  public double mean(int date, int component) {
    return means[date * size + Objects.checkIndex(component, size)];
  }

  /**
   * {@return a component of the state around which a date's measurement was last expanded}
   *
   * @param date a row of the quotes, from 0
   * @param component a position in the state, from 0
   * @throws IndexOutOfBoundsException if there is no such date or component
   */
  public double tangentPoint(int date, int component) {
    return Math.max(
        tangentPoints[date * size + Objects.checkIndex(component, size)],
        dynamics.floor(component));
  }

  /** {@return the number of dates on which the iterated filter reached its limit of iterations} */
  public int unsettledDates() {
    return unsettled;
  }

  /** {@return the law of each date's state given the quotes up to that date} */
  public States filtered() {
    return new States(size, means, covariances());
  }

  /**
   * {@return the law of each date's state given all the quotes} Each call runs the backward pass
   * again.
   */
  public States smoothed() {
    return Smoother.smooth(dynamics, means, covariances());
  }

  private double[] covariances() {
    double[] covariances = new double[roots.length];
    for (int at = 0; at < roots.length; at += size * size) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          for (int k = 0; k < size; k++) {
            covariances[at + i * size + j] += roots[at + i * size + k] * roots[at + j * size + k];
          }
        }
      }
    }
    return covariances;
  }
}
