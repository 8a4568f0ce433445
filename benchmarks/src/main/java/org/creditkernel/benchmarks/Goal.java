package org.creditkernel.benchmarks;

/**
 * How a row's ratio is read, and what it should reach.
 *
 * @param isCost whether the ratio is our time over the peer's, not the peer's over ours
 * @param bound the least speed-up or the greatest cost, or NaN if the row is only reported
 */
record Goal(boolean isCost, double bound) {
  static final Goal NONE = faster(Double.NaN);

  /** A ratio that is this much worse than the tracked one is beyond the machine's noise. */
  private static final double CLEARLY = 1.3;

  static Goal faster(double times) {
    return new Goal(false, times);
  }

  static Goal costs(double times) {
    return new Goal(true, times);
  }

  double ratio(Timing ours, Timing peer) {
    return isCost ? ours.nanoseconds / peer.nanoseconds : peer.nanoseconds / ours.nanoseconds;
  }

  boolean isMissedBy(double ratio) {
    return isCost ? ratio > bound : ratio < bound;
  }

  boolean hasFallenBehind(double ratio, double tracked) {
    return isCost ? ratio > CLEARLY * tracked : CLEARLY * ratio < tracked;
  }

  String describe(double ratio) {
    return isCost ? "costs " + Markdown.number(ratio) + "×" : Markdown.number(ratio) + "× as fast";
  }
}
