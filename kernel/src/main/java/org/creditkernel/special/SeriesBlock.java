package org.creditkernel.special;

import static org.creditkernel.simd.internal.SeriesLoops.A_FRACTION;
import static org.creditkernel.simd.internal.SeriesLoops.A_FRACTION_LOW;
import static org.creditkernel.simd.internal.SeriesLoops.A_WHOLE;
import static org.creditkernel.simd.internal.SeriesLoops.B_FRACTION;
import static org.creditkernel.simd.internal.SeriesLoops.B_WHOLE;
import static org.creditkernel.simd.internal.SeriesLoops.SIZE;
import static org.creditkernel.simd.internal.SeriesLoops.SUM;
import static org.creditkernel.simd.internal.SeriesLoops.SUM_LOW;
import static org.creditkernel.simd.internal.SeriesLoops.TERM;
import static org.creditkernel.simd.internal.SeriesLoops.TERM_LOW;
import static org.creditkernel.simd.internal.SeriesLoops.Z;

import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.SeriesLoops;

/**
 * Many power series summed together, one to a lane. All take the same number of terms in a round.
 * After each, those that have converged give up their lanes, so a sum depends on its own arguments
 * alone.
 */
final class SeriesBlock {
  static final int CAPACITY = Loops.BLOCK;

  /** Up to this size of a, b and z, a round cannot take a term through underflow and back. */
  static final double LARGEST = 1000;

  private static final int ROUND = 16;
  private static final int MOST_TERMS = 4000;
  private static final double TOLERANCE = 0x1p-72;
  private static final int RESCALE_BITS = 400;
  private static final double RESCALE_ABOVE = 0x1p500;
  private static final double LOST_BELOW = 0x1p-600;

  private final double[][] rows = Loops.rows(SeriesLoops.ROWS, CAPACITY);
  private final Humps humps = new Humps();
  private final int[] ticketOfLane = new int[CAPACITY];

  // By ticket.
  private final double[] lastPeak = new double[CAPACITY];
  private final double[] high = new double[CAPACITY];
  private final double[] low = new double[CAPACITY];
  private final double[] error = new double[CAPACITY];
  private final int[] exponent = new int[CAPACITY];

  private int count;

  /** Returns the number of series that wait to be summed. */
  int size() {
    return count;
  }

  /** Queues M(a, b, z). Tickets count from 0 in the order of the queue. */
  void add(Parameter a, Parameter b, double z) {
    int lane = count++;
    rows[A_WHOLE][lane] = a.whole;
    rows[A_FRACTION][lane] = a.fraction;
    rows[A_FRACTION_LOW][lane] = a.fractionLow;
    rows[B_WHOLE][lane] = b.whole;
    rows[B_FRACTION][lane] = b.fraction;
    rows[Z][lane] = z;
    rows[TERM][lane] = 1;
    rows[TERM_LOW][lane] = 0;
    rows[SUM][lane] = 1;
    rows[SUM_LOW][lane] = 0;
    rows[SIZE][lane] = 1;
    ticketOfLane[lane] = lane;
    lastPeak[lane] = humps.find(a, b, z);
    exponent[lane] = 0;
  }

  /** Sums every series, and empties the queue. */
  void sumAll() {
    for (int k = ROUND; count > 0; k += ROUND) {
      SeriesLoops.ACTIVE.addTerms(rows, k - ROUND, k, count);
      double[] terms = rows[TERM];
      double[] sums = rows[SUM];
      for (int lane = count - 1; lane >= 0; lane--) {
        double term = Math.abs(terms[lane]);
        if (!(term > TOLERANCE * Math.abs(sums[lane]) && term < RESCALE_ABOVE) || k > MOST_TERMS) {
          inspect(lane, k, term);
        }
      }
    }
  }

  void read(int ticket, Estimate out) {
    out.set(1);
    out.value.set(high[ticket], low[ticket], exponent[ticket]);
    out.error = error[ticket];
  }

  private void inspect(int lane, int k, double term) {
    int ticket = ticketOfLane[lane];
    boolean shrinking = k >= lastPeak[ticket];
    if (!Double.isFinite(term) || k > MOST_TERMS || (term < LOST_BELOW && !shrinking)) {
      retire(lane, Double.POSITIVE_INFINITY);
    } else if (term >= RESCALE_ABOVE) {
      for (int row = TERM; row <= SIZE; row++) {
        rows[row][lane] = Twofold.scale(rows[row][lane], -RESCALE_BITS);
      }
      exponent[ticket] += RESCALE_BITS;
    } else if (shrinking) {
      // Each later term is smaller, and they fall off within fewer than k more.
      double absolute = term * k + 4 * PowerSeries.roundoff(k) * rows[SIZE][lane];
      retire(lane, absolute / Math.abs(rows[SUM][lane] + rows[SUM_LOW][lane]));
    }
  }

  private void retire(int lane, double relativeError) {
    int ticket = ticketOfLane[lane];
    high[ticket] = rows[SUM][lane];
    low[ticket] = rows[SUM_LOW][lane];
    error[ticket] = relativeError;
    count--;
    ticketOfLane[lane] = ticketOfLane[count];
    for (int row = 0; row <= SIZE; row++) {
      rows[row][lane] = rows[row][count];
    }
    // The idle lanes of the last vector run on, and would be slow among subnormal numbers.
    rows[TERM][count] = 0;
    rows[TERM_LOW][count] = 0;
  }
}
