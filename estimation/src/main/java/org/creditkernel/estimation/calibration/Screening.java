package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds wild quotes without a model, so that they cannot bend the fit that would judge them. A
 * quote's spike is its distance from the running median of its column (Hampel's filter).
 */
final class Screening {
  private static final int MEDIAN_OF = 5;
  private static final int WINDOW = 21;

  /** A wild spike is this many times the column's large moves nearby. */
  private static final double OWN_MOVES = 12;

  /** It is also this many times the usual spike of the other columns on its date. */
  private static final double OTHER_COLUMNS = 5;

  private static final double LEAST_SPIKE = 0.0025;

  private Screening() {}

  static List<WildQuote> wildQuotes(Quotes quotes) {
    int dates = quotes.rows.length;
    int columns = quotes.columns().size();
    double[][] spikes = new double[dates][columns];
    double[][] series = new double[columns][];
    int[][] positions = new int[dates][columns];
    for (int k = 0; k < columns; k++) {
      double[] values = new double[dates];
      int count = 0;
      for (int date = 0; date < dates; date++) {
        positions[date][k] = count;
        if (!Double.isNaN(quotes.rows[date][k])) {
          values[count++] = quotes.rows[date][k];
        }
      }
      series[k] = Arrays.copyOf(values, count);
      for (int date = 0; date < dates; date++) {
        spikes[date][k] =
            count < WINDOW || Double.isNaN(quotes.rows[date][k])
                ? Double.NaN
                : Math.abs(quotes.rows[date][k] - median(series[k], positions[date][k]));
      }
    }
    List<WildQuote> wild = new ArrayList<>();
    for (int date = 0; date < dates; date++) {
      for (int k = 0; k < columns; k++) {
        double spike = spikes[date][k];
        int at = positions[date][k];
        if (spike > LEAST_SPIKE
            && spike > OTHER_COLUMNS * usualSpike(spikes[date], k)
            && spike > OWN_MOVES * largeMove(series[k], at)) {
          wild.add(
              new WildQuote(
                  quotes.dates().get(date),
                  quotes.columns().get(k),
                  quotes.rows[date][k],
                  median(series[k], at)));
        }
      }
    }
    return wild;
  }

  static Quotes without(Quotes quotes, List<WildQuote> wild) {
    double[][] rows = quotes.rows.clone();
    for (WildQuote quote : wild) {
      int date = Collections.binarySearch(quotes.dates(), quote.date());
      rows[date] = rows[date].clone();
      rows[date][quotes.columns().indexOf(quote.column())] = Double.NaN;
    }
    return quotes.withRows(rows);
  }

  private static double median(double[] series, int at) {
    double[] near = around(series, at, MEDIAN_OF);
    Arrays.sort(near);
    return near[MEDIAN_OF / 2];
  }

  /** The upper quartile of the changes nearby. */
  private static double largeMove(double[] series, int at) {
    double[] near = around(series, at, WINDOW);
    double[] moves = new double[WINDOW - 1];
    for (int i = 0; i < moves.length; i++) {
      moves[i] = Math.abs(near[i + 1] - near[i]);
    }
    Arrays.sort(moves);
    return moves[3 * moves.length / 4];
  }

  /** The largest spike of the nearest quoted column on each side. */
  private static double usualSpike(double[] spikes, int column) {
    double largest = 0;
    for (int side = -1; side <= 1; side += 2) {
      int k = column + side;
      while (k >= 0 && k < spikes.length && Double.isNaN(spikes[k])) {
        k += side;
      }
      largest = k >= 0 && k < spikes.length ? Math.max(largest, spikes[k]) : largest;
    }
    return largest;
  }

  private static double[] around(double[] series, int at, int length) {
    int from = Math.max(0, Math.min(at - length / 2, series.length - length));
    return Arrays.copyOfRange(series, from, from + length);
  }
}
