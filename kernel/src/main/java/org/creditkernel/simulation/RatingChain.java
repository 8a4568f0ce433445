package org.creditkernel.simulation;

import org.creditkernel.model.rating.RatingGenerator;

/** One path of a rating chain, jump by jump, on the chain's own clock ∫μ. */
final class RatingChain {
  private static final int MAX_JUMPS = 1_000_000;

  private final RatingGenerator generator;
  private final int states;
  private final Variates variates;
  private int rating;
  private int jumps;
  private double leaving;
  private double nextJump;

  /** Without {@code defaults}, the chain only migrates, and the caller accounts for default. */
  RatingChain(RatingGenerator generator, int start, boolean defaults, Variates variates) {
    this.generator = generator;
    this.variates = variates;
    states = generator.ratings().size() + (defaults ? 1 : 0);
    enter(start);
  }

  int rating() {
    return rating;
  }

  /** Returns the clock at the next jump, or infinity if there is none. */
  double nextJump() {
    return nextJump;
  }

  void jump() {
    if (++jumps > MAX_JUMPS) {
      throw new IllegalArgumentException(
          "a rating changed over a million times on one path: lower the scale or the horizon");
    }
    double rest = variates.uniform() * leaving;
    int target = rating;
    for (int to = 0; to < states && rest >= 0; to++) {
      double intensity = generator.intensity(rating, to);
      if (intensity > 0) {
        target = to;
        rest -= intensity;
      }
    }
    enter(target);
  }

  private void enter(int state) {
    rating = state;
    leaving = 0;
    for (int to = 0; to < states; to++) {
      leaving += to == state ? 0 : generator.intensity(state, to);
    }
    nextJump = leaving > 0 ? nextJump + variates.exponential() / leaving : Double.POSITIVE_INFINITY;
  }
}
