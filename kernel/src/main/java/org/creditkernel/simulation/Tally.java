package org.creditkernel.simulation;

/** Running means and centred sums of squares of an instrument's two legs, after Welford (1962). */
final class Tally {
  private long count;
  private double received;
  private double annuity;
  private double receivedSquares;
  private double annuitySquares;
  private double products;
  private double receivedBias;
  private double annuityBias;

  /** Adds one path's legs, each with an estimate of its bias. */
  void add(double received, double annuity, double receivedBias, double annuityBias) {
    merge(1, received, annuity);
    this.receivedBias += receivedBias;
    this.annuityBias += annuityBias;
  }

  void add(Tally other) {
    merge(other.count, other.received, other.annuity);
    receivedSquares += other.receivedSquares;
    annuitySquares += other.annuitySquares;
    products += other.products;
    receivedBias += other.receivedBias;
    annuityBias += other.annuityBias;
  }

  private void merge(long more, double theirReceived, double theirAnnuity) {
    double share = (double) more / (double) (count + more);
    double weight = (double) count * share;
    double receivedGap = theirReceived - received;
    double annuityGap = theirAnnuity - annuity;
    receivedSquares += weight * receivedGap * receivedGap;
    annuitySquares += weight * annuityGap * annuityGap;
    products += weight * receivedGap * annuityGap;
    received += share * receivedGap;
    annuity += share * annuityGap;
    count += more;
  }

  boolean isFinite() {
    return Double.isFinite(received + annuity + receivedSquares + annuitySquares);
  }

  MonteCarloEstimate price(double coupon) {
    double n = (double) count;
    double squares = receivedSquares - 2 * coupon * products + coupon * coupon * annuitySquares;
    return new MonteCarloEstimate(
        received - coupon * annuity,
        Math.sqrt(Math.max(0, squares) / (n * (n - 1))),
        Math.abs(receivedBias - coupon * annuityBias) / n);
  }

  /** By the delta method, the ratio errs as the price at the par spread does, over the annuity. */
  MonteCarloEstimate parSpread() {
    double spread = annuity == 0 ? Double.NaN : received / annuity;
    MonteCarloEstimate atPar = price(spread);
    double scale = Math.abs(annuity);
    return new MonteCarloEstimate(spread, atPar.standardError() / scale, atPar.stepError() / scale);
  }
}
