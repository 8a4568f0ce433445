package org.creditkernel.estimation.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.creditkernel.estimation.filter.Dynamics;
import org.creditkernel.estimation.filter.Measurement;
import org.creditkernel.estimation.filter.Track;

/**
 * Each date's quotes to second order in the state, around the points at which a track settled.
 *
 * <p>The derivatives of the likelihood need many passes under models a hair apart, whose states lie
 * a hair from those points. There the expansion is as good as the prices, and it comes from one
 * vectorised sweep over the dates, or from none if a parameter does not enter prices. Immutable.
 */
final class Expansion {
  private static final double RELATIVE_STEP = 1e-5;

  private final Prices prices;
  private final int size;
  private final int columns;
  private final boolean exactStart;
  private final double[] points;
  private final double[] values;
  private final double[] slopes;

  /** The derivatives of the slopes, in each component. */
  private final double[][] bends;

  Expansion(Prices prices, Observations sample, Dynamics dynamics, Track track) {
    this.prices = prices;
    size = sample.hidden.length;
    columns = sample.columns();
    points = new double[sample.dates() * size];
    for (int at = 0; at < points.length; at++) {
      points[at] = track.tangentPoint(at / size, at % size);
    }
    values = new double[sample.dates() * columns];
    slopes = new double[values.length * size];
    prices.evaluateAll(points, values, slopes);
    bends = new double[size][];
    Arrays.setAll(bends, j -> bend(j, sample.sizes[sample.hidden[j]]));
    exactStart = IntStream.range(0, size).anyMatch(dynamics::startsFromQuotes);
  }

  /** The expansion of a nearby model's prices, around the same points. */
  Expansion(Expansion near, Prices prices) {
    this.prices = prices;
    size = near.size;
    columns = near.columns;
    exactStart = near.exactStart;
    points = near.points;
    bends = near.bends;
    values = new double[near.values.length];
    slopes = new double[near.slopes.length];
    prices.evaluateAll(points, values, slopes);
  }

  private double[] bend(int component, double typical) {
    double[] moved = points.clone();
    for (int at = component; at < moved.length; at += size) {
      moved[at] += RELATIVE_STEP * (Math.abs(moved[at]) + typical);
    }
    double[] bend = new double[slopes.length];
    prices.evaluateAll(moved, new double[values.length], bend);
    for (int at = 0; at < bend.length; at++) {
      int point = at / (columns * size) * size + component;
      bend[at] = (bend[at] - slopes[at]) / (moved[point] - points[point]);
    }
    return bend;
  }

  /** A start solved from the first quotes is sought from afar, so that date is priced in full. */
  Measurement measurement() {
    Measurement exact = prices.measurement();
    return (date, state, quotes, jacobian) -> {
      if (date == 0 && exactStart) {
        exact.evaluate(date, state, quotes, jacobian);
      } else {
        evaluate(date, state, quotes, jacobian);
      }
    };
  }

  private void evaluate(int date, double[] state, double[] quotes, double[] jacobian) {
    int first = date * columns * size;
    System.arraycopy(slopes, first, jacobian, 0, columns * size);
    System.arraycopy(values, date * columns, quotes, 0, columns);
    for (int j = 0; j < size; j++) {
      double distance = state[j] - points[date * size + j];
      double[] bend = bends[j];
      for (int at = 0; at < columns * size; at++) {
        jacobian[at] += bend[first + at] * distance;
      }
    }
    for (int i = 0; i < size; i++) {
      double half = (state[i] - points[date * size + i]) / 2;
      for (int k = 0; k < columns; k++) {
        quotes[k] += (slopes[first + k * size + i] + jacobian[k * size + i]) * half;
      }
    }
  }
}
