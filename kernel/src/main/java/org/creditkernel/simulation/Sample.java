package org.creditkernel.simulation;

/** What some paths say about a book's prices. Immutable and thread-safe. */
public final class Sample {
  private final double[] coupons;
  private final Tally[] tallies;
  private final long paths;

  Sample(double[] coupons, Tally[] tallies, long paths) {
    this.coupons = coupons;
    this.tallies = tallies;
    this.paths = paths;
    for (int i = 0; i < tallies.length; i++) {
      if (!tallies[i].isFinite()) {
        throw new IllegalArgumentException(
            "the simulated value of instrument " + (i + 1) + " is too large for a double");
      }
    }
  }

  /** {@return the number of paths} */
  public long paths() {
    return paths;
  }

  /**
   * {@return an instrument's price: dirty for a bond, and the protection buyer's for a CDS}
   *
   * @param instrument its position in the book
   * @throws IndexOutOfBoundsException if there is no such instrument
   */
  public MonteCarloEstimate price(int instrument) {
    return tallies[instrument].price(coupons[instrument]);
  }

  /**
   * {@return a swap's par spread, as a decimal a year} For other instruments every part of the
   * estimate is NaN.
   *
   * @param instrument its position in the book
   * @throws IndexOutOfBoundsException if there is no such instrument
   */
  public MonteCarloEstimate parSpread(int instrument) {
    return tallies[instrument].parSpread();
  }

  /**
   * {@return the sample of these paths and of others}
   *
   * @param other paths that are not among these, which is not checked
   * @throws IllegalArgumentException if the other sample comes from another {@link MonteCarlo}
   */
  public Sample plus(Sample other) {
    // Each MonteCarlo has its own array of coupons, which therefore identifies it.
    if (coupons != other.coupons) {
      throw new IllegalArgumentException("the two samples come from different simulations");
    }
    Tally[] sum = new Tally[tallies.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = new Tally();
      sum[i].add(tallies[i]);
      sum[i].add(other.tallies[i]);
    }
    return new Sample(coupons, sum, paths + other.paths);
  }
}
