package org.creditkernel.special;

import org.creditkernel.simd.internal.Gate;
import org.creditkernel.simd.internal.Octaves;
import org.creditkernel.simd.internal.Turn;
import org.creditkernel.simd.internal.VectorBondSeries;
import org.creditkernel.simd.internal.VectorOctaves;

/** Both series of the {@link BondRegion} at one (a, b) that it admits. Thread-safe. */
final class PreparedBonds {
  /** The cost of a cell, in multiply-adds. */
  private static final long CELL_WORK = 6;

  private static final Gate CELLS = new Gate();

  private final double c;
  private final double watsonLimit;
  private final PreparedWatson watson;
  private final PreparedPositiveSeries positive;

  PreparedBonds(double a, double b) {
    c = b - 1 - a;
    watsonLimit = BondRegion.watsonLimit(a, c);
    watson = new PreparedWatson(a, b);
    positive = new PreparedPositiveSeries(a, b, BondRegion.mostPositiveTerms(c, watsonLimit));
  }

  /** Returns the band of z, or {@link BondRegion#OUTSIDE}. */
  int band(double z) {
    return BondRegion.band(Octaves.cell(z, c, watsonLimit));
  }

  /** Sets the first cells to those of the z from a position on. */
  void cells(double[] z, int from, int count, long[] cells) {
    Turn turn = CELLS.turn(CELL_WORK * count);
    int done = turn.vector() ? VectorOctaves.cells(z, from, count, c, watsonLimit, cells) : 0;
    for (int i = done; i < count; i++) {
      cells[i] = Octaves.cell(z[from + i], c, watsonLimit);
    }
    turn.end();
  }

  /** Returns M(a, b, z) for a z in the given band. */
  double m(double z, int band) {
    int terms = BondRegion.terms(band);
    return band < BondRegion.FIRST_WATSON ? positive.m(z, terms) : watson.m(z, terms);
  }

  /** The same for the first n of the lanes' z, into their factors. */
  void m(VectorBondSeries lanes, int band, int n) {
    if (band < BondRegion.FIRST_WATSON) {
      positive.m(lanes, BondRegion.terms(band), n);
    } else {
      watson.m(lanes, BondRegion.terms(band), n);
    }
  }
}
