package org.creditkernel.pricing.pde;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.creditkernel.internal.Checks;
import org.creditkernel.simd.internal.Elementary;

/**
 * The values of the factor at which the equation is solved. Immutable and thread-safe.
 *
 * <p>An end should be one that the factor cannot cross, such as 0 for a square-root process, or so
 * far off that it hardly ever gets there. Neither may be beyond 1e100 in size.
 */
public final class Grid {
  private final double[] nodes;

  private Grid(double[] nodes) {
    this.nodes = nodes;
  }

  /**
   * {@return equally spaced nodes}
   *
   * @param low the first node
   * @param high the last node, above the first
   * @param intervals an even number from 20 to 100,000
   * @throws IllegalArgumentException for an argument out of range, or nodes too close to tell apart
   */
  public static Grid uniform(double low, double high, int intervals) {
    return mapped(low, high, intervals, x -> x, u -> u);
  }

  /**
   * {@return nodes with equally spaced logarithms, for a factor that stays above 0}
   *
   * @param low the first node, above 0
   * @param high the last node, above the first
   * @param intervals an even number from 20 to 100,000
   * @throws IllegalArgumentException for an argument out of range, or nodes too close to tell apart
   */
  public static Grid logarithmic(double low, double high, int intervals) {
    if (!(low > 0)) {
      throw new IllegalArgumentException("a logarithmic grid must start above 0, not at " + low);
    }
    return mapped(low, high, intervals, Elementary::log, Elementary::exp);
  }

  /**
   * {@return the nodes centre + width·sinh(u) for equally spaced u: close and even within a width
   * of the centre, and spreading geometrically beyond}
   *
   * @param low the first node
   * @param high the last node, above the first
   * @param centre where the nodes are closest, from {@code low} to {@code high}
   * @param width in the factor's units, from 1e-100 to 1e100
   * @param intervals an even number from 20 to 100,000
   * @throws IllegalArgumentException for an argument out of range, or nodes too close to tell apart
   */
  public static Grid concentrated(
      double low, double high, double centre, double width, int intervals) {
    Checks.between("the grid's centre", centre, low, high);
    Checks.between("the grid's width", width, 1e-100, 1e100);
    return mapped(
        low,
        high,
        intervals,
        x -> asinh((x - centre) / width),
        u -> centre + width * StrictMath.sinh(u));
  }

  private static double asinh(double z) {
    double size = Math.abs(z);
    return Math.copySign(Elementary.log1p(size + size / (1 + StrictMath.hypot(1, z)) * size), z);
  }

  private static Grid mapped(
      double low, double high, int intervals, DoubleUnaryOperator to, DoubleUnaryOperator from) {
    Checks.between("the grid's low end", low, -1e100, 1e100);
    Checks.between("the grid's high end", high, -1e100, 1e100);
    Checks.between("the number of the grid's intervals", intervals, 20, 100_000);
    if (intervals % 2 != 0) {
      throw new IllegalArgumentException(
          "the number of the grid's intervals must be even, not " + intervals);
    }
    double first = to.applyAsDouble(low);
    double step = (to.applyAsDouble(high) - first) / intervals;
    double[] nodes = new double[intervals + 1];
    Arrays.setAll(nodes, j -> from.applyAsDouble(first + j * step));
    nodes[0] = low;
    nodes[intervals] = high;
    for (int j = 0; j < intervals; j++) {
      if (!(nodes[j + 1] - nodes[j] > 1e-12 * Math.abs(nodes[j]) + 1e-140)) {
        throw new IllegalArgumentException(
            "a grid from %s to %s has no room for %s intervals; its high end must be well above its low"
                .formatted(low, high, intervals));
      }
    }
    return new Grid(nodes);
  }

  /** {@return the number of intervals, which is one less than that of the nodes} */
  public int intervals() {
    return nodes.length - 1;
  }

  /**
   * {@return the factor's value at a node}
   *
   * @param index from 0 at the low end to {@link #intervals} at the high end
   * @throws IndexOutOfBoundsException for any other index
   */
  public double node(int index) {
    return nodes[index];
  }

  boolean contains(double x) {
    return x >= nodes[0] && x <= nodes[intervals()];
  }

  /** A cell is as wide as its node's share of the axis, and centred, so that lines are exact. */
  double cellRadius(int index) {
    if (index == 0 || index == intervals()) {
      return 0;
    }
    double below = nodes[index] - nodes[index - 1];
    double above = nodes[index + 1] - nodes[index];
    return Math.min((below + above) / 4, 0.9 * Math.min(below, above));
  }

  /** Returns the grid of every other node. */
  Grid halved() {
    double[] kept = new double[intervals() / 2 + 1];
    Arrays.setAll(kept, j -> nodes[2 * j]);
    return new Grid(kept);
  }

  /** Returns the grid without so many nodes at each end. */
  Grid trimmed(int below, int above) {
    return new Grid(Arrays.copyOfRange(nodes, below, nodes.length - above));
  }

  /** Returns the first of the four nodes nearest to x. */
  int stencil(double x) {
    int found = Arrays.binarySearch(nodes, x);
    return Math.max(0, Math.min((found >= 0 ? found : -found - 2) - 1, nodes.length - 4));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Grid that && Arrays.equals(nodes, that.nodes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(nodes);
  }

  @Override
  public String toString() {
    return "Grid[low=%s, high=%s, intervals=%s]"
        .formatted(nodes[0], nodes[intervals()], intervals());
  }
}
