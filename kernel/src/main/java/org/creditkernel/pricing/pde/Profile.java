package org.creditkernel.pricing.pde;

/** Values at a grid's nodes for each rating, and the cubics through them. */
final class Profile {
  final Grid grid;
  final int ratings;

  /** The value of a rating at a node is at node·ratings + rating. */
  final double[] values;

  Profile(Grid grid, int ratings) {
    this.grid = grid;
    this.ratings = ratings;
    values = new double[(grid.intervals() + 1) * ratings];
  }

  double value(int rating, double x) {
    return cubic(rating, x, false);
  }

  double slope(int rating, double x) {
    return cubic(rating, x, true);
  }

  /** Lagrange's form on the four nearest nodes, or its derivative by the product rule. */
  private double cubic(int rating, double x, boolean derivative) {
    int first = grid.stencil(x);
    double sum = 0;
    for (int j = first; j < first + 4; j++) {
      double basis = 1;
      double slope = 0;
      for (int k = first; k < first + 4; k++) {
        if (k != j) {
          double span = grid.node(j) - grid.node(k);
          slope = (slope * (x - grid.node(k)) + basis) / span;
          basis *= (x - grid.node(k)) / span;
        }
      }
      sum += (derivative ? slope : basis) * values[j * ratings + rating];
    }
    return sum;
  }
}
