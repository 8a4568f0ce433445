package org.creditkernel.pricing;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;

/**
 * Prices bundles in a block of states, as a matrix times a matrix, with a state in each lane. It
 * takes two instruments at a time, so that each value that is loaded serves twice.
 */
final class BundleInManyStates {
  private static final Loops LOOPS = Loops.ACTIVE;
  private static final int PAIR = 2;

  // What a lane has failed in.
  private static final byte PRICE = 1;
  private static final byte DELTA = 2;

  /** One of the two instruments in hand. */
  private static final class Member {
    final Measures measures;
    final double[][] legs;
    final double[] least;
    final double[] results;
    final byte[] failures;
    boolean hasFailures;

    Member(int width) {
      measures = new Measures(width);
      legs = Loops.rows(Book.LEGS, width);
      least = Loops.row(width);
      results = Loops.row(width);
      failures = new byte[width];
    }
  }

  final StateBlock block;

  private final Layout layout;
  private final LadderNodes ladder;
  private final StateSweep sweep;
  private final Estimates estimates;
  private final Member[] pair;

  // For each leg of the bundle in hand, the nodes and the rows of estimates that it weighs.
  private final int[][] nodes = {{}, {}};
  private final int[][] estimateRows = {{}, {}};
  private double[] columns = {};

  BundleInManyStates(Layout layout, LadderNodes ladder) {
    this.layout = layout;
    this.ladder = ladder;
    sweep = new StateSweep(ladder.nodes);
    block = new StateBlock(sweep.width);
    estimates = new Estimates(layout, ladder, sweep, sweep.width);
    pair = new Member[] {new Member(sweep.width), new Member(sweep.width)};
  }

  void load(Request request) {
    block.run(sweep, request);
    estimates.update(block.count, request.wantsDeltas);
  }

  /** Writes the results that are wanted, and returns whether any is left unresolved. */
  boolean price(Bundle bundle, Request request) {
    if (!bundle.shape.kind.has(request.measure)) {
      for (int instrument : bundle.members) {
        block.scatterNaN(request, instrument, pair[0].results);
      }
      return false;
    }
    boolean unresolved = false;
    if (!ladder.serves(bundle) || !estimates.mayServe(bundle, block.count)) {
      for (int instrument : bundle.members) {
        Arrays.fill(pair[0].failures, PRICE);
        pair[0].hasFailures = true;
        unresolved |= write(pair[0], request.outs[instrument], request);
      }
      return unresolved;
    }
    number(bundle);
    for (int first = 0; first < bundle.members.length; first += PAIR) {
      unresolved |= price(bundle, first, Math.min(PAIR, bundle.members.length - first), request);
    }
    return unresolved;
  }

  private boolean price(Bundle bundle, int first, int size, Request request) {
    int count = block.count;
    sumLegs(bundle, first, size, Sweep.VALUE);
    for (int m = 0; m < size; m++) {
      Member member = pair[m];
      member.measures.of(
          request.measure,
          bundle.coupons[first + m],
          bundle.promised(request.measure, first + m),
          member.legs,
          count,
          request.wantsDeltas,
          member.results);
    }
    for (int factor = 0; request.wantsDeltas && factor < ladder.nodes.factors; factor++) {
      sumLegs(bundle, first, size, factor);
      for (int m = 0; m < size; m++) {
        int instrument = bundle.members[first + m];
        double[] delta = pair[m].least;
        pair[m].measures.delta(pair[m].legs, count, delta);
        block.scatter(delta, request.outs[instrument], request.deltaRows[instrument][factor]);
      }
    }
    boolean unresolved = false;
    for (int m = 0; m < size; m++) {
      unresolved |= write(pair[m], request.outs[bundle.members[first + m]], request);
    }
    return unresolved;
  }

  private boolean write(Member member, double[] out, Request request) {
    boolean unresolved = false;
    if (member.hasFailures) {
      for (int lane = 0; lane < block.count; lane++) {
        if (member.failures[lane] != 0 && block.wants(out, lane)) {
          request.refinedForDeltas |= member.failures[lane] == DELTA;
          member.results[lane] = Request.UNRESOLVED;
          block.fail(lane);
          unresolved = true;
        }
      }
      Arrays.fill(member.failures, (byte) 0);
      member.hasFailures = false;
    }
    block.scatter(member.results, out, out);
    return unresolved;
  }

  private void number(Bundle bundle) {
    int points = layout.ladder.rung(bundle.shape.rung, ladder.level).size();
    for (int leg = 0; leg < Book.LEGS; leg++) {
      int[] curves = bundle.curves[leg];
      if (nodes[leg].length < curves.length * points
          || estimateRows[leg].length < Estimates.EACH * curves.length) {
        nodes[leg] = new int[Math.max(nodes[leg].length, curves.length * points)];
        estimateRows[leg] = new int[nodes[leg].length];
        columns = new double[Math.max(columns.length, PAIR * nodes[leg].length)];
      }
      for (int f = 0; f < curves.length; f++) {
        for (int point = 0; point < points; point++) {
          nodes[leg][f * points + point] = ladder.firstNodes[curves[f]] + point;
        }
        for (int row = 0; row < Estimates.EACH; row++) {
          estimateRows[leg][Estimates.EACH * f + row] = Estimates.EACH * curves[f] + row;
        }
      }
    }
  }

  /** Fills the members' legs, and notes the lanes in which one is not accurate enough. */
  private void sumLegs(Bundle bundle, int first, int size, int factor) {
    int count = block.count;
    for (int leg = 0; leg < Book.LEGS; leg++) {
      Weights weights = bundle.weights(ladder.level)[leg];
      int stride = weights.stride;
      multiply(
          weights.ofValues,
          stride,
          first,
          size,
          nodes[leg],
          sweep.rows(factor),
          pair[0].legs[leg],
          pair[1].legs[leg]);
      if (bundle.curves[leg].length == 0) {
        continue;
      }
      multiply(
          weights.ofEstimates,
          stride,
          first,
          size,
          estimateRows[leg],
          estimates.rows(factor),
          pair[0].least,
          pair[1].least);
      for (int m = 0; m < size; m++) {
        Member member = pair[m];
        for (int lane = LOOPS.firstSmaller(member.legs[leg], member.least, 0, count);
            lane < count;
            lane = LOOPS.firstSmaller(member.legs[leg], member.least, lane + 1, count)) {
          member.failures[lane] |= factor == Sweep.VALUE ? PRICE : DELTA;
          member.hasFailures = true;
        }
      }
    }
  }

  /** Weighs the indexed rows by one or two columns of a matrix. */
  private void multiply(
      double[] matrix,
      int stride,
      int first,
      int size,
      int[] index,
      double[][] rows,
      double[] out,
      double[] second) {
    int terms = matrix.length / stride;
    for (int m = 0; m < size; m++) {
      for (int k = 0; k < terms; k++) {
        columns[m * terms + k] = matrix[k * stride + first + m];
      }
    }
    if (size == PAIR) {
      LOOPS.combineTwice(columns, terms, index, 0, terms, rows, out, second, block.count);
    } else {
      LOOPS.combine(columns, index, 0, terms, rows, 0, out, block.count);
    }
  }
}
