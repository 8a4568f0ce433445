package org.creditkernel.special;

import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.VectorBondSeries;

/** Positions in the caller's arrays, sorted by their band of the {@link BondRegion}. */
final class BandQueues {
  static final int CAPACITY = VectorBondSeries.CAPACITY;

  /** A power of 2 above the number of bands. With that, a mask replaces each check of bounds. */
  private static final int BANDS = 32;

  private final int[] positions = new int[BANDS * CAPACITY];
  private final int[] ends = new int[BANDS];

  void clear() {
    for (int band = 0; band < BANDS; band++) {
      ends[band] = band * CAPACITY;
    }
  }

  /**
   * Queues the position offset + i in the band of cells[i], for each i from one bound up to the
   * other. Stops after an i that fills its band, and returns it; otherwise returns the upper bound.
   */
  int add(long[] cells, int from, int to, int offset) {
    int[] slots = positions;
    int[] next = ends;
    for (int i = from; i < to; i++) {
      int band = BondRegion.band(cells[i]) & (next.length - 1);
      int slot = next[band]++;
      slots[slot & (slots.length - 1)] = offset + i;
      if ((slot + 1 & CAPACITY - 1) == 0) {
        return i;
      }
    }
    return to;
  }

  /** Empties a band, and returns how many it held. They can be read until the next is added. */
  int take(int band) {
    int count = ends[band] - band * CAPACITY;
    ends[band] -= count;
    return count;
  }

  int position(int band, int place) {
    return positions[band * CAPACITY + place];
  }

  /** Sets a row to the values at a band's positions, and repeats the last up to whole vectors. */
  void gather(int band, int count, double[] values, double[] row) {
    int[] slots = positions;
    int start = band * CAPACITY;
    for (int place = 0; place < count; place++) {
      row[place] = values[slots[start + place]];
    }
    for (int place = count; place < Loops.padded(count); place++) {
      row[place] = row[count - 1];
    }
  }

  /** Sends a row to a band's positions. */
  void scatter(int band, int count, double[] row, double[] values) {
    int[] slots = positions;
    int start = band * CAPACITY;
    for (int place = 0; place < count; place++) {
      values[slots[start + place]] = row[place];
    }
  }
}
