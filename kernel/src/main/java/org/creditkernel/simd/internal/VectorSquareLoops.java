package org.creditkernel.simd.internal;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of matrix functions on the Vector API. Vectors have at most 256 bits, since wider ones
 * would be mostly padding at the orders that matter most.
 */
final class VectorSquareLoops implements SquareLoops {
  static final VectorSpecies<Double> SPECIES =
      VectorSpecies.of(
          double.class,
          VectorShape.forBitSize(Math.min(GROUP * Double.SIZE, Platform.VECTOR_BITS)));
  static final int STEP = SPECIES.length();

  /** The columns of a packed panel of b. */
  private static final int PANEL = 2 * STEP;

  /** The rows of a that pass each panel: 128 kB, which stay in the second-level cache. */
  private static final int HEIGHT = 64;

  private VectorSquareLoops() {}

  /** Returns the interface type, so that verifying a caller does not load the Vector API. */
  static SquareLoops create() {
    return new VectorSquareLoops();
  }

  @Override
  public void product(double[] a, double[] b, double[] out, int order, double[] scratch) {
    int width = SquareLoops.padded(order);
    if (order <= GROUP) {
      VectorTiles.fourByFour(a, b, out);
    } else if (order <= 6) {
      for (int j = 0; j < width; j += VectorLoops.STEP) {
        VectorSixBySix.product(a, width, b, out, order, j);
      }
    } else if (order <= MOST_UNPACKED) {
      tiles(a, width, b, out, width, order, width);
    } else {
      blocked(a, b, out, order, scratch);
    }
  }

  @Override
  public void stripProduct(double[] a, double[] b, double[] out, int inner, int width) {
    tiles(a, inner, b, out, GROUP, inner, width);
  }

  /** Any width from two vectors up is a sum of twos and threes. */
  private static void tiles(
      double[] a, int aStride, double[] b, double[] out, int rows, int inner, int width) {
    for (int j = 0; j < width; ) {
      boolean three = width - j == 3 * STEP || width - j > 4 * STEP;
      for (int i = 0; i < rows; i += GROUP) {
        if (three) {
          VectorTiles.threeWide(
              a, i * aStride, aStride, b, j, width, out, i * width + j, width, inner);
        } else {
          VectorTiles.twoWide(
              a, i * aStride, aStride, b, j, width, out, i * width + j, width, inner);
        }
      }
      j += (three ? 3 : 2) * STEP;
    }
  }

  /** The blocking of Goto and van de Geijn (2008). Sums rest in out between depths. */
  private static void blocked(double[] a, double[] b, double[] out, int order, double[] panels) {
    int width = SquareLoops.padded(order);
    // Columns that do not fill a panel join the panel before them, in a tile of three vectors.
    int packed = width % PANEL == 0 ? width : width - 3 * STEP;
    Arrays.fill(out, 0);
    for (int k = 0; k < order; k += DEPTH) {
      int depth = Math.min(DEPTH, order - k);
      for (int row = 0; row < depth; row++) {
        pack(b, (k + row) * width, packed, panels, row * PANEL, depth);
      }
      for (int top = 0; top < width; top += HEIGHT) {
        int bottom = Math.min(width, top + HEIGHT);
        for (int j = 0; j < packed; j += PANEL) {
          for (int i = top; i < bottom; i += GROUP) {
            VectorTiles.addFromPanel(
                a, i * width + k, width, panels, j * depth, out, i * width + j, width, depth);
          }
        }
      }
    }
    for (int i = 0; packed < width && i < width; i += GROUP) {
      VectorTiles.threeWide(
          a, i * width, width, b, packed, width, out, i * width + packed, width, order);
    }
  }

  private static void pack(double[] b, int from, int count, double[] panels, int to, int depth) {
    for (int j = 0; j < count; j += PANEL) {
      DoubleVector.fromArray(SPECIES, b, from + j).intoArray(panels, to + j * depth);
      DoubleVector.fromArray(SPECIES, b, from + j + STEP).intoArray(panels, to + j * depth + STEP);
    }
  }

  @Override
  public void groupProduct(double[] a, double[] b, double[] out, int order) {
    for (int lane = 0; lane < GROUP; lane += STEP) {
      if (order == 4) {
        VectorGroupProduct.orderFour(a, b, out, lane);
      } else {
        VectorGroupProduct.orderSix(a, b, out, lane);
      }
    }
  }

  @Override
  public void columnSquares(double[] x, int rows, int width, double[] out) {
    for (int j = 0; j < width; j += STEP) {
      columnSquares(x, rows, width, out, j);
    }
  }

  private static void columnSquares(double[] x, int rows, int width, double[] out, int j) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int i = 0; i < rows; i++) {
      DoubleVector entries = DoubleVector.fromArray(SPECIES, x, i * width + j);
      sum = entries.fma(entries, sum);
    }
    sum.intoArray(out, j);
  }

  @Override
  public void twoSums(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] first,
      double[] second,
      int from,
      int to) {
    for (int lane = 0; lane < GROUP; lane += STEP) {
      DoubleVector v0 = DoubleVector.fromArray(SPECIES, weights, lane);
      DoubleVector v1 = DoubleVector.fromArray(SPECIES, weights, lane + GROUP);
      DoubleVector v2 = DoubleVector.fromArray(SPECIES, weights, lane + 2 * GROUP);
      DoubleVector v3 = DoubleVector.fromArray(SPECIES, weights, lane + 3 * GROUP);
      DoubleVector v4 = DoubleVector.fromArray(SPECIES, weights, lane + 4 * GROUP);
      DoubleVector w0 = DoubleVector.fromArray(SPECIES, weights, lane + 5 * GROUP);
      DoubleVector w1 = DoubleVector.fromArray(SPECIES, weights, lane + 6 * GROUP);
      DoubleVector w2 = DoubleVector.fromArray(SPECIES, weights, lane + 7 * GROUP);
      DoubleVector w3 = DoubleVector.fromArray(SPECIES, weights, lane + 8 * GROUP);
      DoubleVector w4 = DoubleVector.fromArray(SPECIES, weights, lane + 9 * GROUP);
      for (int e = from + lane; e < to; e += GROUP) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, x0, e);
        DoubleVector one = x.mul(v0);
        DoubleVector other = x.mul(w0);
        x = DoubleVector.fromArray(SPECIES, x1, e);
        one = x.fma(v1, one);
        other = x.fma(w1, other);
        x = DoubleVector.fromArray(SPECIES, x2, e);
        one = x.fma(v2, one);
        other = x.fma(w2, other);
        x = DoubleVector.fromArray(SPECIES, x3, e);
        one = x.fma(v3, one);
        other = x.fma(w3, other);
        x = DoubleVector.fromArray(SPECIES, x4, e);
        one = x.fma(v4, one);
        other = x.fma(w4, other);
        one.intoArray(first, e);
        other.intoArray(second, e);
      }
    }
  }

  @Override
  public void addSum(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] sum,
      int from,
      int to) {
    for (int lane = 0; lane < GROUP; lane += STEP) {
      DoubleVector weight0 = DoubleVector.fromArray(SPECIES, weights, lane);
      DoubleVector weight1 = DoubleVector.fromArray(SPECIES, weights, lane + GROUP);
      DoubleVector weight2 = DoubleVector.fromArray(SPECIES, weights, lane + 2 * GROUP);
      DoubleVector weight3 = DoubleVector.fromArray(SPECIES, weights, lane + 3 * GROUP);
      DoubleVector weight4 = DoubleVector.fromArray(SPECIES, weights, lane + 4 * GROUP);
      for (int e = from + lane; e < to; e += GROUP) {
        DoubleVector total = DoubleVector.fromArray(SPECIES, sum, e);
        total = DoubleVector.fromArray(SPECIES, x0, e).fma(weight0, total);
        total = DoubleVector.fromArray(SPECIES, x1, e).fma(weight1, total);
        total = DoubleVector.fromArray(SPECIES, x2, e).fma(weight2, total);
        total = DoubleVector.fromArray(SPECIES, x3, e).fma(weight3, total);
        total = DoubleVector.fromArray(SPECIES, x4, e).fma(weight4, total);
        total.intoArray(sum, e);
      }
    }
  }
}
