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

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.SeriesLoops;

/**
 * Many {@link PowerSeries} summed together, one to a lane. All take the same number of terms in a
 * round. After each, those that have only a {@link SeriesTail} left give up their lanes, so a sum
 * depends on its own arguments alone. The tails are summed last, together.
 */
final class SeriesBlock {
  /** Two series for each element of a full queue. */
  static final int CAPACITY = 2 * BandQueues.CAPACITY;

  /** Up to this size of a, b and z, a round cannot take a term through underflow and back. */
  static final double LARGEST = 1000;

  private static final int ROUND = 16;

  /** Twice the last peak, at a = z = LARGEST. */
  private static final int MOST_TERMS = 4000;

  /** A tail's error is rarely below this share of the term before it. */
  private static final double LEAST_TAIL_ERROR = 0x1p-48;

  // A round multiplies a term by less than 2^400.
  private static final int RESCALE_BITS = 400;
  private static final double RESCALE_ABOVE = 0x1p500;
  private static final double LOST_BELOW = 0x1p-600;

  // By lane.
  private final double[][] rows = Loops.rows(SeriesLoops.ROWS, CAPACITY);
  private final int[] tickets = new int[CAPACITY];
  private final double[] worthALook = new double[CAPACITY];
  private int count;

  // By the order of retiring, which puts tails of similar length side by side.
  private final double[] tailA = Loops.row(CAPACITY);
  private final double[] tailB = Loops.row(CAPACITY);
  private final double[] tailZ = Loops.row(CAPACITY);
  private final double[] tailK = Loops.row(CAPACITY);
  private final double[] tails = Loops.row(CAPACITY);
  private final double[] lastTerm = new double[CAPACITY];
  private final double[] high = new double[CAPACITY];
  private final double[] low = new double[CAPACITY];
  private final double[] error = new double[CAPACITY];
  private int retired;

  // By ticket.
  private final int[] place = new int[CAPACITY];
  private final int[] exponent = new int[CAPACITY];

  /** Queues M(a, b, z). Tickets count from 0 in the order of the queue. */
  void add(MixedNumber a, MixedNumber b, double z, double tolerance) {
    int lane = count++;
    rows[A_WHOLE][lane] = a.whole;
    rows[A_FRACTION][lane] = a.fraction;
    rows[A_FRACTION_LOW][lane] = a.fractionLow;
    rows[B_WHOLE][lane] = b.whole;
    rows[B_FRACTION][lane] = b.fraction;
    rows[Z][lane] = z;
    tickets[lane] = lane;
    worthALook[lane] = tolerance / LEAST_TAIL_ERROR;
    exponent[lane] = 0;
  }

  /** Sums every series, and empties the queue. */
  void sumAll() {
    for (int row = TERM; row <= SIZE; row++) {
      Arrays.fill(rows[row], 0, count, row == TERM_LOW || row == SUM_LOW ? 0 : 1);
    }
    retired = 0;
    double[] terms = rows[TERM];
    double[] sums = rows[SUM];
    for (int k = ROUND; count > 0; k += ROUND) {
      SeriesLoops.ACTIVE.addTerms(rows, k - ROUND, k, count);
      double roundoff = 4 * PowerSeries.roundoff(k);
      for (int lane = count - 1; lane >= 0; lane--) {
        double term = Math.abs(terms[lane]);
        if (!(term > worthALook[lane] * Math.abs(sums[lane]) && term < RESCALE_ABOVE)
            || k > MOST_TERMS) {
          inspect(lane, k, term, roundoff);
        }
      }
    }
    for (int idle = retired; idle < Loops.padded(retired); idle++) {
      setTail(idle, 0, 1, 0, 0);
    }
    SeriesLoops.ACTIVE.tails(tailA, tailB, tailZ, tailK, tails, retired);
  }

  /** Sets out to a ticket's sum, and returns it. */
  Approximation read(int ticket, Approximation out) {
    int at = place[ticket];
    double tail = lastTerm[at] * tails[at];
    return out.set(high[at], low[at] + tail, exponent[ticket], error[at]);
  }

  private void inspect(int lane, int k, double term, double roundoff) {
    if (!Double.isFinite(term) || k > MOST_TERMS) {
      giveUp(lane);
    } else if (term >= RESCALE_ABOVE) {
      for (int row = TERM; row <= SIZE; row++) {
        rows[row][lane] = Twofold.scale(rows[row][lane], -RESCALE_BITS);
      }
      exponent[tickets[lane]] += RESCALE_BITS;
    } else {
      double a = (rows[A_WHOLE][lane] + k) + rows[A_FRACTION][lane];
      double b = (rows[B_WHOLE][lane] + k) + rows[B_FRACTION][lane];
      double sum = Math.abs(rows[SUM][lane] + rows[SUM_LOW][lane]);
      double tailError = term * SeriesTail.error(a, b, rows[Z][lane], k);
      if (tailError <= worthALook[lane] * LEAST_TAIL_ERROR * sum) {
        setTail(retired, a, b, rows[Z][lane], k);
        retire(lane, (tailError + roundoff * rows[SIZE][lane]) / sum);
      } else if (term < LOST_BELOW) {
        giveUp(lane);
      }
    }
  }

  private void giveUp(int lane) {
    setTail(retired, 0, 1, 0, 0);
    retire(lane, Double.POSITIVE_INFINITY);
  }

  private void setTail(int at, double a, double b, double z, double k) {
    tailA[at] = a;
    tailB[at] = b;
    tailZ[at] = z;
    tailK[at] = k;
  }

  private void retire(int lane, double relativeError) {
    int at = retired++;
    place[tickets[lane]] = at;
    lastTerm[at] = rows[TERM][lane] + rows[TERM_LOW][lane];
    high[at] = rows[SUM][lane];
    low[at] = rows[SUM_LOW][lane];
    error[at] = relativeError;
    int last = --count;
    tickets[lane] = tickets[last];
    worthALook[lane] = worthALook[last];
    for (int row = 0; row <= SIZE; row++) {
      rows[row][lane] = rows[row][last];
    }
    // The idle lanes of the last vector run on, and would be slow among subnormal numbers.
    rows[TERM][last] = 0;
    rows[TERM_LOW][last] = 0;
  }
}
