package org.creditkernel.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Σ c_k·W^k over k ≥ 1, where c₀ = 1 and each c_k/c_(k−1) is a ratio of small integers. Four terms
 * take one product (Paterson and Stockmeyer, 1973), and every weight is an integer, so it is exact
 * in any precision.
 *
 * @param <M> the working precision
 */
final class PowerSeries<M extends WorkingMatrix<M>> {
  /** The terms that one product adds. */
  static final int BLOCK = 4;

  private final IntUnaryOperator numerator;
  private final IntUnaryOperator denominator;
  private final List<M> powers = new ArrayList<>();
  private final M tail;

  PowerSeries(M like, IntUnaryOperator numerator, IntUnaryOperator denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    for (int k = 0; k < BLOCK; k++) {
      powers.add(like.blank());
    }
    tail = like.blank();
  }

  /** Returns W, for the caller to fill. */
  M argument() {
    return powers.get(0);
  }

  /** Forms the powers of W, and returns the highest, W^BLOCK. */
  M formPowers() {
    for (int k = 1; k < BLOCK; k++) {
      powers.get(k).setProduct(powers.get(k - 1), argument());
    }
    return powers.get(BLOCK - 1);
  }

  /** Writes the sum of the first blocks·BLOCK terms, once the powers are formed. */
  void sum(int blocks, M out) {
    out.clear();
    for (int block = blocks - 1; block >= 0; block--) {
      double above = 1;
      double below = 1;
      for (int k = block * BLOCK + 1; k <= (block + 1) * BLOCK; k++) {
        above *= numerator.applyAsInt(k);
        below *= denominator.applyAsInt(k);
      }
      if (block < blocks - 1) {
        tail.setProduct(powers.get(BLOCK - 1), out);
        out.set(above, tail);
      }
      double weight = above;
      for (int power = BLOCK; power > 0; power--) {
        out.add(weight, powers.get(power - 1));
        int k = block * BLOCK + power;
        weight = weight / numerator.applyAsInt(k) * denominator.applyAsInt(k);
      }
      out.divide(below);
    }
  }
}
