package org.creditkernel.pricing;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;

/**
 * How well each curve of a ladder is interpolated in each lane of a sweep. A curve has a
 * <em>tail</em>, the size of its last two Chebyshev coefficients, and a <em>size</em>, which sets
 * its rounding error. One thread's.
 */
final class Estimates {
  /** The rows of a curve: its tail, and its size. */
  static final int EACH = 2;

  /**
   * With a tail above this share of its size, V is unresolved. Few legs could pass, so no weights
   * are made to try; and D may have a spike between two points, so its own tail says nothing.
   */
  private static final double RESOLVED = 5e-11;

  /** A delta's error may be this many times a price's. */
  private static final double SLACK_OF_DELTAS = 100;

  /** One point in this many is enough to notice a hump. */
  private static final int SAMPLED = 4;

  private static final Loops LOOPS = Loops.ACTIVE;

  private final Layout layout;
  private final LadderNodes ladder;
  private final Sweep sweep;
  private final int width;
  private final double[] last;
  private final double[] beforeLast;
  private int[] points = {};

  /** For the values, and then for each factor's derivatives. */
  private double[][][] rows;

  Estimates(Layout layout, LadderNodes ladder, Sweep sweep, int width) {
    this.layout = layout;
    this.ladder = ladder;
    this.sweep = sweep;
    this.width = width;
    last = Loops.row(width);
    beforeLast = Loops.row(width);
    rows = new double[][][] {Loops.rows(EACH * layout.curves.count(), width)};
  }

  /** Returns the rows of every curve, for {@link Sweep#VALUE} or for a factor. */
  double[][] rows(int factor) {
    return rows[factor + 1];
  }

  /** Reads the first lanes of the sweep. */
  void update(int count, boolean deltas) {
    int factors = deltas ? ladder.nodes.factors : 0;
    if (rows.length <= factors) {
      rows = new double[1 + factors][][];
      Arrays.setAll(rows, i -> Loops.rows(EACH * layout.curves.count(), width));
    }
    for (int g = 0; g < layout.curves.losses.size(); g++) {
      Curves.Loss loss = layout.curves.losses.get(g);
      for (int number = 0; number < Ladder.RUNG_COUNT; number++) {
        int curve = loss.curves[number];
        if (curve >= 0 && ladder.firstNodes[curve] >= 0) {
          Ladder.Rung rung = layout.ladder.rung(number, ladder.level);
          int end = curve + (loss.hasDensity ? 2 : 1);
          for (int factor = Sweep.VALUE; factor < factors; factor++) {
            for (int each = curve; each < end; each++) {
              if (sweep instanceof StateSweep states) {
                measure(states, rung, each, factor, count);
              } else {
                measure((TimeSweep) sweep, rung, each, factor);
              }
            }
          }
          disqualify(curve, end, count);
        }
      }
    }
  }

  /** Returns whether some lane has all of a bundle's curves resolved. */
  boolean mayServe(Bundle bundle, int count) {
    for (int lane = 0; lane < count; lane++) {
      double tails = 0;
      for (int[] curves : bundle.curves) {
        for (int curve : curves) {
          tails += rows[0][EACH * curve][lane];
        }
      }
      if (Double.isFinite(tails)) {
        return true;
      }
    }
    return false;
  }

  /** The tail is the sum over the panels, and the size is the largest among them. */
  private void measure(StateSweep states, Ladder.Rung rung, int curve, int factor, int count) {
    double[] tail = rows(factor)[EACH * curve];
    double[] size = rows(factor)[EACH * curve + 1];
    Arrays.fill(tail, 0, count, 0);
    int node = ladder.firstNodes[curve];
    for (int p = 0; p < rung.panels().size(); p++) {
      ChebyshevRule rule = rung.panels().get(p).rule();
      if (points.length < rule.size) {
        points = new int[rule.size];
      }
      for (int point = 0; point < rule.size; point++) {
        points[point] = node++;
      }
      states.sumTwice(rule.tails, points, 0, rule.size, factor, last, beforeLast);
      LOOPS.addSizes(last, beforeLast, tail, count);
      sample(states.rows(factor), rule.size, count, p == 0 ? size : last);
      if (p > 0) {
        LOOPS.addScaled(-1, size, last, beforeLast, count);
        LOOPS.select(beforeLast, 0, size, last, size, count);
      }
    }
    if (factor != Sweep.VALUE) {
      LOOPS.affine(1 / SLACK_OF_DELTAS, tail, 0, tail, count);
      LOOPS.affine(1 / SLACK_OF_DELTAS, size, 0, size, count);
    }
  }

  /**
   * The same in one state, rounding for rounding, without the cost of calling loops on one lane.
   */
  private void measure(TimeSweep oneState, Ladder.Rung rung, int curve, int factor) {
    double[] values = oneState.values(factor);
    double tail = 0;
    double size = 0;
    int node = ladder.firstNodes[curve];
    for (int p = 0; p < rung.panels().size(); p++) {
      ChebyshevRule rule = rung.panels().get(p).rule();
      double one = 0;
      double other = 0;
      for (int point = 0; point < rule.size; point++) {
        one = fma(values[node + point], rule.tails[point], one);
        other = fma(values[node + point], rule.tails[rule.size + point], other);
      }
      tail += Math.abs(one) + Math.abs(other);
      double sample = 0;
      int pairs = 0;
      for (int point = 0; 2 * point < rule.size; point += SAMPLED, pairs++) {
        sample += Math.abs(values[node + point]) + Math.abs(values[node + rule.size - 1 - point]);
      }
      sample *= 1.0 / pairs;
      size = sample <= size ? size : sample;
      node += rule.size;
    }
    double slack = factor == Sweep.VALUE ? 1 : 1 / SLACK_OF_DELTAS;
    rows(factor)[EACH * curve][0] = slack * tail;
    rows(factor)[EACH * curve + 1][0] = slack * size;
  }

  /** Sets out to twice the mean size at some of a panel's points, from both ends inwards. */
  private void sample(double[][] values, int size, int count, double[] out) {
    Arrays.fill(out, 0, count, 0);
    int pairs = 0;
    for (int point = 0; 2 * point < size; point += SAMPLED, pairs++) {
      LOOPS.addSizes(values[points[point]], values[points[size - 1 - point]], out, count);
    }
    if (pairs > 1) {
      LOOPS.affine(1.0 / pairs, out, 0, out, count);
    }
  }

  private void disqualify(int survival, int end, int count) {
    double[] tails = rows[0][EACH * survival];
    double[] sizes = rows[0][EACH * survival + 1];
    for (int lane = 0; lane < count; lane++) {
      if (!(tails[lane] <= RESOLVED * sizes[lane])) {
        for (int curve = survival; curve < end; curve++) {
          rows[0][EACH * curve][lane] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }
}
