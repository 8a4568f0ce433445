package org.creditkernel.special;

import org.creditkernel.internal.Pool;
import org.creditkernel.simd.internal.Gate;
import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.Turn;
import org.creditkernel.simd.internal.VectorBondSeries;
import org.jspecify.annotations.Nullable;

/**
 * One call's way through arrays in the {@link BondRegion}. Elements wait in their band, and a band
 * runs when it is full or the array ends. An element is read before it is written, so the output
 * may be one of the inputs. Lanes and scalar code give the same bits, so either may serve.
 */
final class BondBatch {
  // Fewer values than these gain little from lanes.
  private static final int FEWEST_PREPARED = 8;
  private static final int FEWEST_UNPREPARED = 24;

  /** The cost of the factor in front of a series, in multiply-adds. */
  private static final long FACTOR_WORK = 60;

  /** A term costs this many times more if its coefficient is not prepared. */
  private static final long UNPREPARED_WORK = 8;

  // For the positive series, and then for Watson's.
  private static final Gate[] PREPARED = {new Gate(), new Gate()};
  private static final Gate[] UNPREPARED = {new Gate(), new Gate()};

  static final Pool<BondBatch> POOL = new Pool<>(BondBatch::new);

  private final BandQueues queues = new BandQueues();
  private final long[] cells = new long[Loops.BLOCK];
  private @Nullable VectorBondSeries lanes;
  private @Nullable SeriesBatch outside;

  /**
   * Sets out to M(a, b, z), element by element. Those outside the region go to a {@link
   * SeriesBatch}.
   */
  void evaluate(double[] a, double[] b, double[] z, double[] out) {
    queues.clear();
    for (int start = 0; start < out.length; start += cells.length) {
      int count = Math.min(cells.length, out.length - start);
      for (int i = 0; i < count; i++) {
        cells[i] = BondRegion.cell(a[start + i], b[start + i], z[start + i]);
      }
      for (int i = queues.add(cells, 0, count, start);
          i < count;
          i = queues.add(cells, i + 1, count, start)) {
        run(BondRegion.band(cells[i]), a, b, z, out);
      }
    }
    for (int band = 0; band <= BondRegion.OUTSIDE; band++) {
      run(band, a, b, z, out);
    }
  }

  /** Sets out to M(a, b, z) from a position on. Elements outside the region go to the pieces. */
  void evaluate(PreparedBonds bonds, Pieces pieces, double[] z, int from, double[] out) {
    queues.clear();
    for (int start = from; start < z.length; start += cells.length) {
      int count = Math.min(cells.length, z.length - start);
      bonds.cells(z, start, count, cells);
      for (int i = queues.add(cells, 0, count, start);
          i < count;
          i = queues.add(cells, i + 1, count, start)) {
        run(BondRegion.band(cells[i]), bonds, pieces, z, out);
      }
    }
    // The longest series first, so that the coefficients are computed in one go.
    for (int band = BondRegion.OUTSIDE; band >= 0; band--) {
      run(band, bonds, pieces, z, out);
    }
  }

  private void run(int band, PreparedBonds bonds, Pieces pieces, double[] z, double[] out) {
    int count = queues.take(band);
    Turn turn =
        band == BondRegion.OUTSIDE || count < FEWEST_PREPARED
            ? Turn.SCALAR
            : turn(PREPARED, band, count);
    if (turn.vector()) {
      VectorBondSeries vector = lanes();
      queues.gather(band, count, z, vector.z);
      bonds.m(vector, band, count);
      queues.scatter(band, count, vector.factor, out);
    } else {
      for (int place = 0; place < count; place++) {
        int i = queues.position(band, place);
        out[i] = band == BondRegion.OUTSIDE ? pieces.mOrNaN(z[i]) : bonds.m(z[i], band);
      }
    }
    turn.end();
  }

  private void run(int band, double[] a, double[] b, double[] z, double[] out) {
    int count = queues.take(band);
    if (band == BondRegion.OUTSIDE) {
      if (count > 0) {
        outside = outside == null ? new SeriesBatch() : outside;
        outside.evaluate(a, b, z, queues, count, out);
      }
      return;
    }
    Turn turn =
        count < FEWEST_UNPREPARED ? Turn.SCALAR : turn(UNPREPARED, band, UNPREPARED_WORK * count);
    if (turn.vector()) {
      VectorBondSeries vector = lanes();
      queues.gather(band, count, a, vector.a);
      queues.gather(band, count, b, vector.b);
      queues.gather(band, count, z, vector.z);
      BondRegion.m(vector, band, Loops.padded(count));
      queues.scatter(band, count, vector.factor, out);
    } else {
      for (int place = 0; place < count; place++) {
        int i = queues.position(band, place);
        out[i] = BondRegion.m(a[i], b[i], z[i], band);
      }
    }
    turn.end();
  }

  private static Turn turn(Gate[] gates, int band, long weight) {
    return gates[band < BondRegion.FIRST_WATSON ? 0 : 1].turn(
        weight * (FACTOR_WORK + BondRegion.terms(band)));
  }

  /** Loads the Vector API on its first call. */
  private VectorBondSeries lanes() {
    if (lanes == null) {
      lanes = new VectorBondSeries();
    }
    return lanes;
  }
}
