package org.creditkernel.reference;

import java.util.function.BiFunction;

/** An immutable square matrix of {@link Real}, with the plainest algorithm for everything. */
public final class RealMatrix {
  private final Real[][] entries;

  /** A matrix's inverse and its determinant. */
  public record Inverse(RealMatrix matrix, Real determinant) {}

  private RealMatrix(Real[][] entries) {
    this.entries = entries;
  }

  /** Returns the matrix with these entries, by row and column. */
  public static RealMatrix of(int order, BiFunction<Integer, Integer, Real> entry) {
    Real[][] entries = new Real[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        entries[i][j] = entry.apply(i, j);
      }
    }
    return new RealMatrix(entries);
  }

  public int order() {
    return entries.length;
  }

  public Real get(int row, int column) {
    return entries[row][column];
  }

  public RealMatrix times(Real factor) {
    return of(order(), (i, j) -> get(i, j).times(factor));
  }

  public RealMatrix times(RealMatrix other) {
    return of(
        order(),
        (i, j) -> {
          Real sum = Real.ZERO;
          for (int k = 0; k < order(); k++) {
            sum = sum.plus(get(i, k).times(other.get(k, j)));
          }
          return sum;
        });
  }

  /** Returns the square block of this order that starts at this row and column. */
  public RealMatrix block(int row, int column, int order) {
    return of(order, (i, j) -> get(row + i, column + j));
  }

  /** Returns the sum of the magnitudes of the entries. */
  public double norm() {
    double norm = 0;
    for (Real[] row : entries) {
      for (Real entry : row) {
        norm += Math.abs(entry.toDouble());
      }
    }
    return norm;
  }

  /**
   * Returns the exponential by Taylor's series and squaring, with the series cut off at 10^−digits.
   * The entries must carry enough digits to spare those that the squarings lose.
   */
  public RealMatrix exp(int digits) {
    int bitsPerTerm = 16;
    int halvings = Math.max(0, Math.getExponent(norm()) + 1 + bitsPerTerm);
    RealMatrix small = times(Real.of(Math.scalb(1.0, -halvings), digits));
    RealMatrix sum = of(order(), (i, j) -> Real.ZERO).plusIdentity();
    for (int k = (int) (digits / Math.log10(1 << bitsPerTerm)) + 1; k > 0; k--) {
      sum = small.times(sum).times(Real.of(1, digits).over(k)).plusIdentity();
    }
    for (int done = 0; done < halvings; done++) {
      sum = sum.times(sum);
    }
    return sum;
  }

  /** Inverts by Gauss-Jordan elimination. It does not pivot, which digits to spare make good. */
  public Inverse inverse() {
    RealMatrix swept = this;
    Real determinant = Real.ONE;
    for (int k = 0; k < order(); k++) {
      determinant = determinant.times(swept.get(k, k));
      swept = swept.exchange(k);
    }
    return new Inverse(swept, determinant);
  }

  /** Solves the k-th equation of y = Ax for x_k, and substitutes it in the others. */
  private RealMatrix exchange(int k) {
    Real reciprocal = Real.ONE.over(get(k, k));
    return of(
        order(),
        (i, j) -> {
          if (i == k) {
            return j == k ? reciprocal : get(k, j).times(reciprocal).negate();
          }
          Real ratio = get(i, k).times(reciprocal);
          return j == k ? ratio : get(i, j).minus(ratio.times(get(k, j)));
        });
  }

  private RealMatrix plusIdentity() {
    return of(order(), (i, j) -> i.equals(j) ? get(i, j).plus(1) : get(i, j));
  }
}
