package org.creditkernel.matrix.internal;

import static org.creditkernel.simd.internal.Loops.LANES;

import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.internal.Pool;
import org.ejml.data.DMatrixRMaj;

/**
 * The scratch space for solving a Riccati equation of one order. It is several times the size of a
 * solution at a few times, so the small ones are kept for the next call.
 */
final class RiccatiWorkspace {
  /** Up to this order, a workspace stays within some 150 kB. */
  private static final int LARGEST_KEPT = 6;

  /** By order. */
  private static final List<Pool<RiccatiWorkspace>> KEPT =
      IntStream.rangeClosed(0, LARGEST_KEPT)
          .mapToObj(order -> new Pool<>(() -> new RiccatiWorkspace(order)))
          .toList();

  final RiccatiStep flow;
  final Knots knots;

  /** Of the size of the Hamiltonian. */
  final DMatrixRMaj matrix;

  /** The coefficients of {@link Hamiltonian#taylorCoefficients}, and the space to find them. */
  final double[] taylor;

  final double[][] taylorPowers;

  /** See {@link Hamiltonian#placesByBlock}. */
  final int[] places;

  /** In each lane, the fraction of a step, its powers, and the four blocks of its exponential. */
  final double[] fractions = new double[LANES];

  final double[] powers = new double[Hamiltonian.MOST_TAYLOR_TERMS * LANES];
  final double[] blocks;

  private final int order;

  private RiccatiWorkspace(int order) {
    this.order = order;
    flow = new RiccatiStep(order);
    matrix = new DMatrixRMaj(2 * order, 2 * order);
    knots = new Knots(order, matrix);
    taylor = new double[4 * order * order * Hamiltonian.MOST_TAYLOR_TERMS];
    taylorPowers = Hamiltonian.taylorScratch(order);
    places = Hamiltonian.placesByBlock(order);
    blocks = new double[4 * order * order * LANES];
  }

  static RiccatiWorkspace take(int order) {
    return order <= LARGEST_KEPT ? KEPT.get(order).take() : new RiccatiWorkspace(order);
  }

  void giveBack() {
    if (order <= LARGEST_KEPT && !knots.isLarge()) {
      KEPT.get(order).give(this);
    }
  }
}
